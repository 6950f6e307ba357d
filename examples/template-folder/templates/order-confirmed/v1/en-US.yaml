# Sent once the payment clears. The list of items is the theme's partial "basket".
targets: [push, email]
fields:
  title: "Order confirmed"
  body: >-
    {{#items.length.one}}{{items.length}} item{{/items.length.one}}
    {{#items.length.other}}{{items.length}} items{{/items.length.other}} for {{total}}, arriving {{arrivesAt.onDay}}.
  subject: "Your {{@theme.company}} order is confirmed"
  html: { file: en-US.html }
