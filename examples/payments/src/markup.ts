/** The email, for every locale. Its words are phrases, and `panel` and `button` are the theme's. */

const order = `# {{>thanks}}

{{>summary}}

| {{>itemCount}} | |
|---|--:|
{{#items}}
| {{quantity}} × {{name}} ({{price}}) | {{amount}} |
{{/items}}
{{#shipping}}
| {{>shipping}} | {{shipping}} |
{{/shipping}}
| **{{>total}}** | **{{total}}** |
`;

const reward = `
{{#points}}
{{#>panel}}{{>points}}{{/panel}}
{{/points}}
`;

const details = `
- {{>receipt}}: {{reference}}
- {{>paid}}: {{paidAt}}
- {{>card}}: {{card.network}} {{card.lastFour}}
- {{>delivery}}: {{arrivesAt.date}}

{{#>button href=url}}{{>action}}{{/button}}
`;

export const markupV1 = { preheader: '{{>summary}}', markdown: `${order}${details}` } as const;

/** Version 2 adds the reward points. Under `as const` the joined text is a literal too, which the compiler checks. */
export const markupV2 = { ...markupV1, markdown: `${order}${reward}${details}` } as const;
