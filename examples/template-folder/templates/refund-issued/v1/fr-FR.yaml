# Model-written translation.
extends: en-US
fields:
  subject: "Nous avons remboursé {{amount}}"
phrases:
  heading: "Nous avons remboursé {{amount}}"
  intro: "Désolés pour ce désagrément. Le montant apparaîtra sous cinq jours ouvrés."
  note: "Sur votre carte"
  action: "Voir ma commande"
