# Model-written translation.
extends: en-US
fields:
  title: "ご注文を承りました"
  body: "{{items.length}}点、合計{{total}}。{{arrivesAt.onDay}}にお届けします。"
  subject: "【{{@theme.company}}】ご注文を承りました"
phrases:
  heading: "{{name}}様、ありがとうございます"
  intro: "お届け当日の朝に商品を選び、新鮮なままお届けします。"
  note: "お届け予定"
  action: "配送状況を確認"
