# Model-written translation.
targets: [push, email]
fields:
  title: "Commande confirmée"
  body: >-
    {{#items.length.one}}{{items.length}} article{{/items.length.one}}
    {{#items.length.other}}{{items.length}} articles{{/items.length.other}} pour {{total}}. Livraison {{arrivesAt.onDay}}.
  subject: "Votre commande {{@theme.company}} est confirmée"
  html: { file: fr-FR.html }
