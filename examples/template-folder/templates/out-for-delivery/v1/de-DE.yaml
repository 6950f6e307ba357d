# Model-written translation.
targets: [sms, push]
fields:
  text: "{{@theme.company}}: Deine Bestellung kommt gegen {{arrivesAt.time}} Uhr. {{link}}"
  title: "In Zustellung"
  body: "Deine Bestellung kommt gegen {{arrivesAt.time}} Uhr."
