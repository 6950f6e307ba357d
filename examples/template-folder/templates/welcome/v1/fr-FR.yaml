# Model-written translation.
targets: [email]
fields:
  subject: "Bienvenue chez {{@theme.company}}"
  html: { file: fr-FR.html }
