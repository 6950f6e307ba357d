# Model-written translation.
extends: en-US
fields:
  title: "W drodze"
phrases:
  arrival: "{{courier}} już jedzie i będzie {{arrivesAt.when}}."
