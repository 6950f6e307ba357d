# Model-written translation.
extends: en-US
fields:
  title: "En cours de livraison"
phrases:
  arrival: "{{courier}} est en route et arrive {{arrivesAt.when}}."
