# Sent once the payment clears. "panel", "button" and "total" are the theme's.
targets: [push, email]
fields:
  title: "Order confirmed"
  body: >-
    {{#items.length.one}}{{items.length}} item{{/items.length.one}}
    {{#items.length.other}}{{items.length}} items{{/items.length.other}} for {{total}}, arriving {{arrivesAt.onDay}}.
  subject: "Your {{@theme.company}} order is confirmed"
  preheader: "{{>intro}}"
  markdown: { file: email.md }
phrases:
  heading: "Good things are on the way, {{name}}"
  intro: "We pick everything on the morning of your delivery, so it reaches you at its best."
  note: "At your door"
  action: "Track your order"
