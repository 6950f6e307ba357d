# Model-written translation.
extends: en-US
fields:
  title: "طلبك في الطريق"
phrases:
  arrival: "طلبك مع {{courier}} ويصل {{arrivesAt.when}}."
