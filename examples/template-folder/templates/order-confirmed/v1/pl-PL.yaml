# Model-written translation.
extends: en-US
fields:
  title: "Zamówienie potwierdzone"
  body: >-
    {{#items.length.one}}{{items.length}} produkt{{/items.length.one}}
    {{#items.length.few}}{{items.length}} produkty{{/items.length.few}}
    {{#items.length.many}}{{items.length}} produktów{{/items.length.many}} za {{total}}. Dostawa {{arrivesAt.onDay}}.
  subject: "Twoje zamówienie w {{@theme.company}} jest potwierdzone"
phrases:
  heading: "{{name}}, pyszności są w drodze"
  intro: "Wszystko pakujemy rano w dniu dostawy, żeby dotarło do Ciebie świeże."
  note: "Pod Twoimi drzwiami"
  action: "Śledź zamówienie"
