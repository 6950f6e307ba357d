# Model-written translation.
phrases:
  total: "Gesamt"
  footer: "Fragen? Antworte auf diese E-Mail, das Team von {{@theme.company}} hilft dir."
