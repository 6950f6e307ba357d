# Model-written translation.
extends: en-US
fields:
  title: "In Zustellung"
phrases:
  arrival: "Deine Bestellung kommt {{arrivesAt.when}}."
