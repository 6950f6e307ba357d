# Model-written translation.
targets: [email]
fields:
  subject: "Zwróciliśmy {{amount}}"
  html: { file: pl-PL.html }
