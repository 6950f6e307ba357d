import { defineTranslation } from '@barbershop/core';
import { v1, v2 } from './en-US.js';

const fields = {
  'sms.body':
    '【{{@theme.company}}】{{merchant}}に{{total.casual}}を支払いました。お届け予定：{{arrivesAt.when}} {{url}}',
  title: '{{total.casual}}を支払いました',
  'push.body': '{{merchant}}のご注文は{{arrivesAt.when}}にお届け予定です。',
  subject: '{{merchant}}の領収書（{{total}}）',
} as const;

const phrases = {
  thanks: '{{customer}}様、ありがとうございます',
  summary: '{{merchant}}へのお支払いが完了しました。',
  itemCount: 'ご注文の商品（{{items.length}}件）',
  shipping: '送料',
  total: '合計',
  receipt: '領収書',
  paid: 'お支払い日時',
  card: 'カード',
  delivery: 'お届け予定',
  action: '領収書を見る',
} as const;

const points = '{{points.formatted}}ポイントを獲得しました。';

export const jaJP = [
  defineTranslation(v1, { locale: 'ja-JP', fields, phrases }),
  defineTranslation(v2, { locale: 'ja-JP', fields, phrases: { ...phrases, points } }),
];
