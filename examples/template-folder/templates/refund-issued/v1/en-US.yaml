# "card" holds the last four digits.
targets: [email]
fields:
  subject: "We have refunded {{amount}}"
  html: { file: en-US.html }
