# Model-written translation.
extends: en-US
fields:
  title: "Commande confirmée"
  body: >-
    {{#items.length.one}}{{items.length}} article{{/items.length.one}}
    {{#items.length.other}}{{items.length}} articles{{/items.length.other}} pour {{total}}. Livraison {{arrivesAt.onDay}}.
  subject: "Votre commande {{@theme.company}} est confirmée"
phrases:
  heading: "De bonnes choses arrivent, {{name}}"
  intro: "Nous préparons tout le matin de la livraison, pour que ce soit bien frais."
  note: "Chez vous"
  action: "Suivre ma commande"
