import { defineTheme, t } from '@barbershop/core';

const html = `<!doctype html>
<html lang="{{@locale}}" dir="{{@dir}}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="{{@theme.scheme}}">
<title>{{@field.subject}}</title>
<style>
  @media (max-width: 480px) { .card { padding: 28px 20px !important; } }
</style>
</head>
<body style="margin:0;background:{{@theme.page}}">
<table role="presentation" dir="{{@dir}}" width="100%" cellpadding="0" cellspacing="0" style="background:{{@theme.page}}">
<tr><td align="center" style="padding:32px 12px">
<!--[if mso]><table role="presentation" width="520"><tr><td><![endif]-->
<table role="presentation" width="100%" cellpadding="0" cellspacing="0" style="max-width:520px;color:{{@theme.ink}};font-family:{{@theme.font}};font-size:15px;line-height:22px">
<tr><td align="center" style="padding:0 0 22px;color:{{@theme.accent}};font-size:20px;font-weight:700">{{@theme.brand}}</td></tr>
<tr><td class="card" style="padding:40px;border:1px solid {{@theme.rule}};border-radius:16px;background:{{@theme.card}}">
{{>content}}
</td></tr>
<tr><td align="center" style="padding:22px 24px 0;color:{{@theme.muted}};font-size:13px;line-height:20px">
{{>footer}} <a href="mailto:{{@theme.support}}" dir="ltr" style="color:{{@theme.accent}}">{{@theme.support}}</a>
</td></tr>
</table>
<!--[if mso]></td></tr></table><![endif]-->
</td></tr>
</table>
</body>
</html>
`;

const text = `{{>content}}

{{>footer}} {{@theme.support}}
`;

const row = `<tr>
<td style="padding:12px 0;border-bottom:1px solid {{@theme.rule}}">{{>content}}</td>
<td align="{{>end}}" valign="top" style="padding:12px 0;border-bottom:1px solid {{@theme.rule}};white-space:nowrap">{{amount}}</td>
</tr>`;

const button = `<table role="presentation" width="100%" cellpadding="0" cellspacing="0">
<tr><td align="center" style="border-radius:10px;background:{{@theme.accent}}">
<a href="{{href}}" style="display:block;padding:14px 20px;color:{{@theme.onAccent}};font-weight:600;text-decoration:none">{{>content}}</a>
</td></tr>
</table>`;

/** Installed first, so it is the default, and supplies what other themes leave out. */
export const juniper = defineTheme({
  name: 'juniper',
  tokens: {
    brand: 'Juniper Pay',
    support: 'help@juniper.example',
    font: '-apple-system, Segoe UI, Roboto, Noto Sans, Helvetica, Arial, sans-serif',
    scheme: 'light',
    page: '#f2f5f1',
    card: '#ffffff',
    ink: '#17251e',
    muted: '#5d6b63',
    rule: '#e1e8e2',
    tint: '#e8f5ed',
    accent: '#0b6e45',
    onAccent: '#ffffff',
  },
  phrases: {
    footer: {
      'en-US': 'You got this email because you paid with {{@theme.brand}}. Questions? Write to us:',
      'fr-CA':
        'Vous recevez ce courriel parce que vous avez payé avec {{@theme.brand}}. Des questions? Écrivez-nous\u00a0:',
      'es-US': 'Recibes este correo porque pagaste con {{@theme.brand}}. ¿Tienes preguntas? Escríbenos:',
      'de-DE': 'Sie erhalten diese E-Mail, weil Sie mit {{@theme.brand}} bezahlt haben. Fragen? Schreiben Sie uns:',
      'pl-PL': 'Ta wiadomość dotyczy Twojej płatności przez {{@theme.brand}}. Masz pytania? Napisz do nas:',
      'ja-JP': 'このメールは{{@theme.brand}}でお支払いいただいたお客様にお送りしています。お問い合わせ：',
      ar: 'وصلتك هذه الرسالة لأنك دفعت عبر {{@theme.brand}}. لديك سؤال؟ راسلنا:',
    },
  },
  components: {
    row: { args: { amount: t.money() }, text: row },
    button: { args: { href: t.url() }, text: button },
  },
  partials: {
    // The side where a line ends. Outlook does not know `text-align: end`.
    end: "{{#eq(@dir, 'rtl')}}left{{/eq(@dir, 'rtl')}}{{^eq(@dir, 'rtl')}}right{{/eq(@dir, 'rtl')}}",
  },
  layouts: { email: { html, text } },
});

/** A second brand needs only tokens. */
export const midnight = defineTheme({
  name: 'midnight',
  tokens: {
    brand: 'Midnight Card',
    support: 'help@midnight.example',
    scheme: 'dark',
    page: '#0e1120',
    card: '#181c31',
    ink: '#f1f2f9',
    muted: '#a3a9c6',
    rule: '#2c3252',
    tint: '#2c2b38',
    accent: '#f2c66d',
    onAccent: '#1d1704',
  },
});
