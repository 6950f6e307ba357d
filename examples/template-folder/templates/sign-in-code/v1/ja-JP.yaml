# Model-written translation.
targets: [sms]
fields:
  text: "{{@theme.company}}の確認コードは{{code}}です。有効期限は{{minutes}}分です。"
