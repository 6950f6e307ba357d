phrases:
  total: "Total"
  footer: "Questions? Reply to this email and the {{@theme.company}} team will help."
