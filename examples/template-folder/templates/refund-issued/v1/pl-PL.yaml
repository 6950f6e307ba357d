# Model-written translation.
extends: en-US
fields:
  subject: "Zwróciliśmy {{amount}}"
phrases:
  heading: "Zwróciliśmy {{amount}}"
  intro: "Przepraszamy za kłopot. Zwrot może potrwać do pięciu dni roboczych."
  note: "Na Twoją kartę"
  action: "Zobacz zamówienie"
