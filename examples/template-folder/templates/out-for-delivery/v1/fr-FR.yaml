# Model-written translation.
extends: en-US
fields:
  title: "En cours de livraison"
phrases:
  arrival: "Votre commande arrive {{arrivesAt.when}}."
