# Model-written translation.
targets: [sms, push]
fields:
  text: "{{@theme.company}}: {{courier}}が配達中です。{{arrivesAt.time}}頃に到着します。 {{link}}"
  title: "配達中です"
  body: "{{courier}}が配達中です。{{arrivesAt.time}}頃に到着します。"
