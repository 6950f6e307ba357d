# For senders that do not know the courier.
targets: [sms, push]
fields:
  title: "Out for delivery"
  push.body: "{{>arrival}}"
  sms.body: "{{@theme.company}}: {{>arrival}} {{link}}"
phrases:
  arrival: "Your order arrives {{arrivesAt.when}}."
