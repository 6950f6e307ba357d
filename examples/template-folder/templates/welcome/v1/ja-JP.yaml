# Model-written translation.
targets: [email]
fields:
  subject: "{{@theme.company}}へようこそ"
  html: { file: ja-JP.html }
