# Sent after the first sign-in.
targets: [email]
fields:
  subject: "Welcome to {{@theme.company}}"
  preheader: "{{>intro}}"
  markdown: { file: email.md }
phrases:
  heading: "Pull up a chair, {{name}}"
  intro: "Bakers, growers and cheesemakers from near you, in one basket and at your door."
  note: "Off your first order"
  action: "Start shopping"
