# Names the courier. Data without one gets version 1.
targets: [sms, push]
fields:
  title: "Out for delivery"
  push.body: "{{>arrival}}"
  sms.body: "{{@theme.company}}: {{>arrival}} {{link}}"
phrases:
  arrival: "{{courier}} is on the way and arrives {{arrivesAt.when}}."
