# Names the courier. Data without one gets version 1.
targets: [sms, push]
fields:
  text: "{{@theme.company}}: {{courier}} is on the way and arrives around {{arrivesAt.time}}. {{link}}"
  title: "Out for delivery"
  body: "{{courier}} is on the way and arrives around {{arrivesAt.time}}."
