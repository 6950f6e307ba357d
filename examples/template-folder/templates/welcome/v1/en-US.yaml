# Sent after the first sign-in.
targets: [email]
fields:
  subject: "Welcome to {{@theme.company}}"
  html: { file: en-US.html }
