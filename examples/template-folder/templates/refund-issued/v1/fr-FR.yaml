# Model-written translation.
targets: [email]
fields:
  subject: "Nous avons remboursé {{amount}}"
  html: { file: fr-FR.html }
