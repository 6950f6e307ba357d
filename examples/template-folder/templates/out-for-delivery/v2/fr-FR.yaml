# Model-written translation.
targets: [sms, push]
fields:
  text: "{{@theme.company}}: {{courier}} est en route et arrive vers {{arrivesAt.time}}. {{link}}"
  title: "En cours de livraison"
  body: "{{courier}} est en route et arrive vers {{arrivesAt.time}}."
