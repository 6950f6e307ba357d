# Model-written translation.
targets: [push, email]
fields:
  title: "Bestellung bestätigt"
  body: >-
    {{#items.length.one}}{{items.length}} Produkt{{/items.length.one}}
    {{#items.length.other}}{{items.length}} Produkte{{/items.length.other}} für {{total}}. Lieferung {{arrivesAt.onDay}}.
  subject: "Deine Bestellung bei {{@theme.company}} ist bestätigt"
  html: { file: de-DE.html }
