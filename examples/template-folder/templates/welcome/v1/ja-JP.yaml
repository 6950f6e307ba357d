# Model-written translation.
extends: en-US
fields:
  subject: "{{@theme.company}}へようこそ"
phrases:
  heading: "{{name}}様、はじめまして"
  intro: "地元のパン屋、農家、チーズ工房の味を、ひとつのかごでご自宅へ。"
  note: "初回ご注文の割引"
  action: "お買い物を始める"
