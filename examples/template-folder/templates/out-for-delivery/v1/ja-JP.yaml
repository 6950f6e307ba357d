# Model-written translation.
extends: en-US
fields:
  title: "配達中です"
phrases:
  arrival: "ご注文の品は{{arrivesAt.when}}頃に到着します。"
