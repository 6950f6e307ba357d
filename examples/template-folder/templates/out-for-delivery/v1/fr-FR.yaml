# Model-written translation.
targets: [sms, push]
fields:
  text: "{{@theme.company}}: Votre commande arrive vers {{arrivesAt.time}}. {{link}}"
  title: "En cours de livraison"
  body: "Votre commande arrive vers {{arrivesAt.time}}."
