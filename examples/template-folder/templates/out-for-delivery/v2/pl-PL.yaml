# Model-written translation.
targets: [sms, push]
fields:
  sms: "{{@theme.company}}: {{courier}} już jedzie i będzie około {{arrivesAt.time}}. {{link}}"
  title: "W drodze"
  body: "{{courier}} już jedzie i będzie około {{arrivesAt.time}}."
