# Model-written translation.
targets: [sms, push]
fields:
  text: "{{@theme.company}}: ご注文の品は{{arrivesAt.time}}頃に到着します。 {{link}}"
  title: "配達中です"
  body: "ご注文の品は{{arrivesAt.time}}頃に到着します。"
