# Model-written translation.
phrases:
  total: "合計"
  footer: "ご不明な点は、このメールへの返信で{{@theme.company}}までお問い合わせください。"
