/**
 * The body of the email, written once for every locale. `${…}` puts in a translator's words before the shop is
 * built, and `{{…}}` puts in data at each render. Tables and inline styles are what mail clients agree on.
 */
import type { Wording } from './wording/wording.js';

const TABLE = 'role="presentation" width="100%" cellpadding="0" cellspacing="0"';
const MUTED = 'color:{{@theme.muted}};font-size:14px';
const RULE = 'border-bottom:1px solid {{@theme.rule}}';

const detail = (label: string, value: string): string => `<tr>
    <td valign="top" style="padding:5px 0;white-space:nowrap;${MUTED}">${label}</td>
    <td align="{{>end}}" style="padding:5px 0;font-size:14px">${value}</td>
  </tr>`;

const reward = (points: string): string => `{{#points}}
<p style="margin:20px 0 0;padding:12px 16px;border-radius:10px;background:{{@theme.tint}};color:{{@theme.accent}};font-size:14px;font-weight:600;text-align:center">${points}</p>
{{/points}}`;

export function receiptHtml(
  { thanks, summary, itemCount, points, action, labels }: Wording,
  hasPoints: boolean,
): string {
  return `<h1 style="margin:0;font-size:20px;line-height:28px;font-weight:600;text-align:center">${thanks}</h1>
<p style="margin:4px 0 0;color:{{@theme.muted}};text-align:center">${summary}</p>
<p style="margin:20px 0 32px;font-size:42px;line-height:52px;font-weight:700;text-align:center">{{total}}</p>
<table ${TABLE}>
  <tr><td colspan="2" style="padding:0 0 8px;${RULE};${MUTED};font-weight:600">${itemCount}</td></tr>
  {{#items}}
  <tr>
    <td style="padding:12px 0;${RULE}">{{name | isolate}}<br><span style="${MUTED}">{{quantity}} × {{price}}</span></td>
    <td align="{{>end}}" valign="top" style="padding:12px 0;${RULE};white-space:nowrap">{{amount}}</td>
  </tr>
  {{/items}}
  {{#shipping}}
  <tr>
    <td style="padding:12px 0;${RULE}">${labels.shipping}</td>
    <td align="{{>end}}" style="padding:12px 0;${RULE};white-space:nowrap">{{shipping}}</td>
  </tr>
  {{/shipping}}
  <tr>
    <td style="padding:14px 0 0;font-size:17px;font-weight:700">${labels.total}</td>
    <td align="{{>end}}" style="padding:14px 0 0;font-size:17px;font-weight:700;white-space:nowrap">{{total}}</td>
  </tr>
</table>
${hasPoints ? reward(points) : ''}
<table ${TABLE} style="margin:24px 0 28px">
  ${detail(labels.receipt, '<span dir="ltr">{{reference}}</span>')}
  ${detail(labels.paidAt, '{{paidAt}}')}
  ${detail(labels.card, '<span dir="ltr">{{card.network}} •••• {{card.lastFour}}</span>')}
  ${detail(labels.delivery, '{{arrivesAt.date}}')}
</table>
<table ${TABLE}>
  <tr><td align="center" style="border-radius:10px;background:{{@theme.accent}}">
    <a href="{{url}}" style="display:block;padding:14px 20px;color:{{@theme.onAccent}};font-weight:600;text-decoration:none">${action}</a>
  </td></tr>
</table>
`;
}

export function receiptText(
  { thanks, summary, itemCount, points, action, labels }: Wording,
  hasPoints: boolean,
): string {
  return `${thanks}
${summary}

${itemCount}
{{#items}}
- {{quantity}} × {{name}} ({{price}}): {{amount}}
{{/items}}

{{#shipping}}
${labels.shipping}: {{shipping}}
{{/shipping}}
${labels.total}: {{total}}
${hasPoints ? `{{#points}}\n${points}\n{{/points}}\n` : ''}
${labels.receipt}: {{reference}}
${labels.paidAt}: {{paidAt}}
${labels.card}: {{card.network}} {{card.lastFour}}
${labels.delivery}: {{arrivesAt.date}}

${action}: {{url}}
`;
}
