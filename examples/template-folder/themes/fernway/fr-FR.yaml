# Model-written translation.
phrases:
  total: "Total"
  footer: "Une question ? Répondez à cet e-mail, l’équipe {{@theme.company}} vous aidera."
