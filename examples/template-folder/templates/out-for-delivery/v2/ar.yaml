# Model-written translation.
targets: [sms, push]
fields:
  text: "{{@theme.company}}: طلبك مع {{courier}} ويصل نحو {{arrivesAt.time}}. {{link}}"
  title: "طلبك في الطريق"
  body: "طلبك مع {{courier}} ويصل نحو {{arrivesAt.time}}."
