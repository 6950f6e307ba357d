# Model-written translation.
targets: [sms, push]
fields:
  text: "{{@theme.company}}: يصل طلبك نحو {{arrivesAt.time}}. {{link}}"
  title: "طلبك في الطريق"
  body: "يصل طلبك نحو {{arrivesAt.time}}."
