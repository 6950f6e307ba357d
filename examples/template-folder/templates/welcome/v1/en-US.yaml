# Sent after the first sign-in.
targets: [email]
fields:
  subject: "Welcome to {{@theme.company}}"
  html: { file: email.html }
phrases:
  label: "Welcome to {{@theme.company}}"
  heading: "Pull up a chair, {{name}}"
  intro: "Bakers, growers and cheesemakers from near you, in one basket and at your door."
  note: "Off your first order"
  action: "Start shopping"
