# Model-written translation.
extends: en-US
fields:
  title: "W drodze"
phrases:
  arrival: "Zamówienie dotrze {{arrivesAt.when}}."
