# Model-written translation.
extends: en-US
fields:
  title: "طلبك في الطريق"
phrases:
  arrival: "يصل طلبك {{arrivesAt.when}}."
