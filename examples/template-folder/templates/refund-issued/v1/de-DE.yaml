# Model-written translation.
targets: [email]
fields:
  subject: "Wir haben {{amount}} erstattet"
  html: { file: de-DE.html }
