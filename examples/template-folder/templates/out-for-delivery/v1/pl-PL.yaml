# Model-written translation.
targets: [sms, push]
fields:
  text: "{{@theme.company}}: Zamówienie dotrze około {{arrivesAt.time}}. {{link}}"
  title: "W drodze"
  body: "Zamówienie dotrze około {{arrivesAt.time}}."
