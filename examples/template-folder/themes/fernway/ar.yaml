# Model-written translation.
phrases:
  total: "الإجمالي"
  footer: "لديك سؤال؟ رد على هذه الرسالة وسيساعدك فريق {{@theme.company}}."
