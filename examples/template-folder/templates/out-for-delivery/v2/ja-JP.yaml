# Model-written translation.
extends: en-US
fields:
  title: "配達中です"
phrases:
  arrival: "{{courier}}が配達中です。{{arrivesAt.when}}頃に到着します。"
