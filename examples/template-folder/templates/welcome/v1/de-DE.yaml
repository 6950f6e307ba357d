# Model-written translation.
targets: [email]
fields:
  subject: "Willkommen bei {{@theme.company}}"
  html: { file: de-DE.html }
