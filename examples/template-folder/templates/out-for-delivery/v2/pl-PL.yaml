# Model-written translation.
targets: [sms, push]
fields:
  text: "{{@theme.company}}: {{courier}} już jedzie i będzie około {{arrivesAt.time}}. {{link}}"
  title: "W drodze"
  body: "{{courier}} już jedzie i będzie około {{arrivesAt.time}}."
