# Model-written translation.
extends: en-US
fields:
  subject: "Wir haben {{amount}} erstattet"
phrases:
  heading: "Wir haben {{amount}} erstattet"
  intro: "Schade, dass nicht alles gepasst hat. Die Gutschrift kann bis zu fünf Werktage dauern."
  note: "Zurück auf deine Karte"
  action: "Bestellung ansehen"
