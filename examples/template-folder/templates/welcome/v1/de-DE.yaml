# Model-written translation.
extends: en-US
fields:
  subject: "Willkommen bei {{@theme.company}}"
phrases:
  heading: "Schön, dass du da bist, {{name}}"
  intro: "Bäckereien, Höfe und Käsereien aus deiner Nähe, in einem Korb bis an deine Tür."
  note: "Rabatt auf deine erste Bestellung"
  action: "Jetzt einkaufen"
