# Model-written translation.
targets: [push, email]
fields:
  title: "ご注文を承りました"
  body: "{{items.length}}点、合計{{total}}。{{arrivesAt.day}}にお届けします。"
  subject: "【{{@theme.company}}】ご注文を承りました"
  html: { file: ja-JP.html }
