import type { Wording } from './wording.js';

export const jaJP: Wording = {
  locale: 'ja-JP',
  sms: '【{{@theme.brand}}】{{merchant}}に{{total.casual}}を支払いました。お届け予定：{{arrivesAt.when}} {{url}}',
  pushTitle: '{{total.casual}}を支払いました',
  pushMessage: '{{merchant}}のご注文は{{arrivesAt.when}}にお届け予定です。',
  subject: '{{merchant}}の領収書（{{total}}）',
  thanks: '{{customer}}様、ありがとうございます',
  summary: '{{merchant}}へのお支払いが完了しました。',
  itemCount: 'ご注文の商品（{{items.length}}件）',
  points: '{{points.formatted}}ポイントを獲得しました。',
  action: '領収書を見る',
  footer: 'このメールは{{@theme.brand}}でお支払いいただいたお客様にお送りしています。お問い合わせ：',
  labels: {
    receipt: '領収書',
    shipping: '送料',
    total: '合計',
    paidAt: 'お支払い日時',
    card: 'カード',
    delivery: 'お届け予定',
  },
};
