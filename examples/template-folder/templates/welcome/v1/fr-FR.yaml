# Model-written translation.
extends: en-US
fields:
  subject: "Bienvenue chez {{@theme.company}}"
phrases:
  heading: "À table, {{name}}"
  intro: "Boulangers, maraîchers et fromagers de votre région, dans un seul panier."
  note: "De remise sur votre première commande"
  action: "Faire mes courses"
