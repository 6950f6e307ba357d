import { defineTheme, type Theme } from '@barbershop/core';

/** The look lives here, so that a translator's file holds little but words. */
const layout = `<!doctype html>
<html lang="{{@locale}}" dir="{{@dir}}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{{@theme.company}}</title>
<style>
  h1 { margin: 0 0 12px; font: 400 34px/1.2 Georgia, 'Noto Serif', serif; }
  p { margin: 0 0 24px; }
  .label { margin-bottom: 10px; font-size: 12px; font-weight: 700; text-transform: uppercase; color: {{@theme.accent}}; }
  .note { padding: 16px 20px; border-radius: 12px; background: {{@theme.tint}}; }
  .note strong { display: block; font-size: 20px; color: {{@theme.brand}}; }
  .button { display: inline-block; padding: 13px 30px; border-radius: 26px; font-weight: 700; text-decoration: none; background: {{@theme.brand}}; color: #ffffff; }
  @media (max-width: 480px) {
    h1 { font-size: 27px; }
    .side { padding-left: 22px !important; padding-right: 22px !important; }
    .button { display: block; text-align: center; }
  }
</style>
</head>
<body style="margin:0;background:{{@theme.page}}">
<table role="presentation" width="100%" cellpadding="0" cellspacing="0"><tr><td align="center" style="padding:28px 12px">
<table role="presentation" dir="{{@dir}}" width="100%" cellpadding="0" cellspacing="0" style="max-width:560px;font:16px/1.55 system-ui,'Segoe UI',Helvetica,Arial,sans-serif;color:#22271f">
<tr><td class="side" style="padding:24px 40px;border-radius:18px 18px 0 0;border-bottom:4px solid {{@theme.trim}};background:{{@theme.brand}};font:700 24px Georgia,serif;color:#ffffff">
<span aria-hidden="true" style="display:inline-block;width:18px;height:18px;border-radius:{{@theme.markRadius}};background:{{@theme.trim}}"></span>&nbsp; {{@theme.company}}
</td></tr>
<tr><td class="side" style="padding:36px 40px 40px;border-radius:0 0 18px 18px;background:#ffffff">
{{>content}}
</td></tr>
<tr><td class="side" align="center" style="padding:22px 40px 0;font-size:13px;color:#5f6459">{{>footer}}</td></tr>
</table>
</td></tr></table>
</body>
</html>`;

const basket = `<table role="presentation" width="100%" cellpadding="0" cellspacing="0" style="margin-bottom:28px;font:inherit;color:inherit">
{{#items}}
<tr>
<td width="40" style="border-bottom:1px solid #e9e7e0;color:#5f6459">{{quantity}} ×</td>
<td style="padding:11px 0;border-bottom:1px solid #e9e7e0"><bdi>{{title}}</bdi></td>
<td style="border-bottom:1px solid #e9e7e0;text-align:end;white-space:nowrap">{{price}}</td>
</tr>
{{/items}}
<tr style="font-size:18px;font-weight:700">
<td colspan="2" style="padding-top:14px">{{>total}}</td>
<td style="padding-top:14px;text-align:end;white-space:nowrap">{{total}}</td>
</tr>
</table>`;

export const fernway: Theme = defineTheme({
  name: 'fernway',
  tokens: {
    company: 'Fernway',
    brand: '#1d4a38',
    accent: '#a8481c',
    trim: '#c4dd78',
    tint: '#eef4e4',
    page: '#f5f1e8',
    markRadius: '100% 0',
  },
  layouts: { email: { html: layout } },
  partials: {
    basket,
    total: { en: 'Total', fr: 'Total', de: 'Gesamt', pl: 'Razem', ja: '合計', ar: 'الإجمالي' },
    footer: {
      en: 'Questions? Reply to this email and the {{@theme.company}} team will help.',
      fr: 'Une question ? Répondez à cet e-mail, l’équipe {{@theme.company}} vous aidera.',
      de: 'Fragen? Antworte auf diese E-Mail, das Team von {{@theme.company}} hilft dir.',
      pl: 'Masz pytania? Odpowiedz na tę wiadomość, a zespół {{@theme.company}} pomoże.',
      ja: 'ご不明な点は、このメールへの返信で{{@theme.company}}までお問い合わせください。',
      ar: 'لديك سؤال؟ رد على هذه الرسالة وسيساعدك فريق {{@theme.company}}.',
    },
  },
});

/** A second brand needs only tokens. */
export const nightMarket: Theme = defineTheme({
  name: 'night-market',
  tokens: {
    company: 'Night Market',
    brand: '#2e2263',
    accent: '#b42a6b',
    trim: '#ffc65c',
    tint: '#f1edfc',
    page: '#e9e6f4',
    markRadius: '50%',
  },
});
