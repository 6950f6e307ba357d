# Model-written translation.
targets: [sms, push]
fields:
  sms: "{{@theme.company}}: طلبك مع {{courier}} ويصل نحو {{arrivesAt.time}}. {{link}}"
  title: "طلبك في الطريق"
  body: "طلبك مع {{courier}} ويصل نحو {{arrivesAt.time}}."
