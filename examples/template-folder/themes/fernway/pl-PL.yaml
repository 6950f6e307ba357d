# Model-written translation.
phrases:
  total: "Razem"
  footer: "Masz pytania? Odpowiedz na tę wiadomość, a zespół {{@theme.company}} pomoże."
