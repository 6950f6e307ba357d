# Model-written translation.
targets: [push, email]
fields:
  title: "Zamówienie potwierdzone"
  body: >-
    {{#items.length.one}}{{items.length}} produkt{{/items.length.one}}
    {{#items.length.few}}{{items.length}} produkty{{/items.length.few}}
    {{#items.length.many}}{{items.length}} produktów{{/items.length.many}} za {{total}}. Dostawa {{arrivesAt.onDay}}.
  subject: "Twoje zamówienie w {{@theme.company}} jest potwierdzone"
  html: { file: pl-PL.html }
