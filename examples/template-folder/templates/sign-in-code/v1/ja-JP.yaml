# Model-written translation.
extends: en-US
fields:
  body: "{{@theme.company}}の確認コードは{{code}}です。有効期限は{{minutes}}分です。"
