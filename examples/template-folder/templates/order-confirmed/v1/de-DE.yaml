# Model-written translation.
extends: en-US
fields:
  title: "Bestellung bestätigt"
  body: >-
    {{#items.length.one}}{{items.length}} Produkt{{/items.length.one}}
    {{#items.length.other}}{{items.length}} Produkte{{/items.length.other}} für {{total}}. Lieferung {{arrivesAt.onDay}}.
  subject: "Deine Bestellung bei {{@theme.company}} ist bestätigt"
phrases:
  heading: "Bald wird es lecker, {{name}}"
  intro: "Wir packen alles am Morgen der Lieferung, damit es frisch bei dir ankommt."
  note: "An deiner Tür"
  action: "Bestellung verfolgen"
