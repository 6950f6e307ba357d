/** The body of the email, for every locale. Its words are phrases, and `row` and `button` are the theme's. */

const order = `<h1 style="margin:0;font-size:20px;line-height:28px;font-weight:600;text-align:center">{{>thanks}}</h1>
<p style="margin:4px 0 0;color:{{@theme.muted}};text-align:center">{{>summary}}</p>
<p style="margin:20px 0 32px;font-size:42px;line-height:52px;font-weight:700;text-align:center">{{total}}</p>
<p style="margin:0;color:{{@theme.muted}};font-size:14px;font-weight:600">{{>itemCount}}</p>
<table role="presentation" width="100%" cellpadding="0" cellspacing="0">
{{#items}}
{{#>row amount=amount}}{{name | isolate}}<br><small>{{quantity}} × {{price}}</small>{{/row}}
{{/items}}
{{#shipping}}
{{#>row amount=shipping}}{{>shipping}}{{/row}}
{{/shipping}}
{{#>row amount=total}}<strong>{{>total}}</strong>{{/row}}
</table>
`;

const reward = `{{#points}}
<p style="margin:20px 0 0;padding:12px 16px;border-radius:10px;background:{{@theme.tint}};color:{{@theme.accent}};font-size:14px;font-weight:600;text-align:center">{{>points}}</p>
{{/points}}
`;

const details = `<p style="margin:24px 0 28px;font-size:14px;line-height:28px">
{{>receipt}}: <span dir="ltr">{{reference}}</span><br>
{{>paid}}: {{paidAt}}<br>
{{>card}}: <span dir="ltr">{{card.network}} •••• {{card.lastFour}}</span><br>
{{>delivery}}: {{arrivesAt.date}}
</p>
{{#>button href=url}}{{>action}}{{/button}}
`;

const orderText = `{{>thanks}}
{{>summary}}

{{>itemCount}}
{{#items}}
- {{quantity}} × {{name}} ({{price}}): {{amount}}
{{/items}}

{{#shipping}}
{{>shipping}}: {{shipping}}
{{/shipping}}
{{>total}}: {{total}}
`;

const detailsText = `
{{>receipt}}: {{reference}}
{{>paid}}: {{paidAt}}
{{>card}}: {{card.network}} {{card.lastFour}}
{{>delivery}}: {{arrivesAt.date}}

{{>action}}: {{url}}
`;

export const markupV1 = { html: `${order}${details}`, text: `${orderText}${detailsText}` } as const;

/** Version 2 adds the reward points. Under `as const` the joined texts are literals too, which the compiler checks. */
export const markupV2 = {
  html: `${order}${reward}${details}`,
  text: `${orderText}{{#points}}\n{{>points}}\n{{/points}}\n${detailsText}`,
} as const;
