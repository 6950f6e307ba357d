# For senders that do not know the courier.
targets: [sms, push]
fields:
  text: "{{@theme.company}}: Your order arrives around {{arrivesAt.time}}. {{link}}"
  title: "Out for delivery"
  body: "Your order arrives around {{arrivesAt.time}}."
