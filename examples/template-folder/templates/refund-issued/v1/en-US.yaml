# "card" holds the last four digits.
targets: [email]
fields:
  subject: "We have refunded {{amount}}"
  preheader: "{{>intro}}"
  markdown: { file: email.md }
phrases:
  heading: "We have refunded {{amount}}"
  intro: "Sorry that part of your order fell short. The money can take up to five working days to show."
  note: "Back on your card"
  action: "View your order"
