import { expect, it } from 'vitest';
import { compilerMessages } from './verdicts.js';

const SOUND = `import { type DocumentTemplate, defineDocument, defineDocumentData, defineDocumentTemplate, defineTranslation, field, t } from '@barbershop/core';

const source = defineDocumentData('order', { name: t.string(), link: t.url(), total: t.money(), items: t.list(t.object({ title: t.string() })) });
const Push = defineDocument('push', { body: field.plaintext(), note: field.plaintext({ optional: true }) });
const base = { source, targets: [Push], locale: 'en' } as const;
const define = defineDocumentTemplate;

export const english = define({
  ...base,
  fields: { body: '{{>hi}}{{#items}}{{>row}}{{/items}}{{#> button href=link a="x=y z" b=(name | trim) }}{{>pay sum=total n=1}}{{/button}}' },
  phrases: { hi: 'Hi {{name}}', row: '{{title}}{{>cell}}', cell: '{{title}}', pay: '{{sum.casual}} {{n}}' },
});
export const plain = define({ ...base, fields: { 'push.body': '{{name}}{{@field.note}}' } });
const phrases = { hi: '{{name}}', row: '{{>cell}}', cell: '{{title}}', pay: '{{sum}}' } as const;
export const all = [plain];
all.push(english, defineTranslation(english, { locale: 'de', phrases }));
defineTranslation(plain, { locale: 'de', fields: { note: '{{name}}' } });
defineTranslation(english as DocumentTemplate, { locale: 'de', phrases: { any: '{{thing}}' } });
defineTranslation(english, { locale: 'de', phrases: phrases as Record<string, string> });
define({ ...base, fields: { body: 'x' }, phrases: { forTheme: '{{title}}' } });
export const generic = <Text extends string>(body: Text) => define({ ...base, fields: { body }, phrases: { a: body } });

const de = { locale: 'de' };
const bad = <const Text extends string>(body: Text) => ({ ...base, fields: { body } });
`;

const MISTAKES = [
  ["define({ ...bad('{{>a}}'), phrases: { a: '{{title}}' } });", "Unknown variable 'title'"],
  ["define({ ...bad('x'), phrases: { a: '{{nam}}' } });", "Unknown variable 'nam'"],
  ["define({ ...bad('{{>a b=total}}'), phrases: { a: '{{b.casul}}' } });", "'b' has no 'casul'"],
  ['define({ ...base, fields: { body: \'{{>a x="1" b=lnk}}\' } });', "Unknown variable 'lnk'"],
  ["define({ ...base, fields: { body: '{{#>a b=link}}{{b}}{{/a}}' } });", "Unknown variable 'b'"],
  ["define({ ...base, fields: { 'push.body': '{{nam}}' } });", "Unknown variable 'nam'"],
  ["defineTranslation(english, { locale: 'de' });", "'phrases' is missing"],
  ["defineTranslation(english, { ...de, phrases: { hi: '', row: '', cell: '' } });", "'pay' is missing"],
  ["defineTranslation(english, { ...de, phrases: { ...phrases, ho: '' } });", "has no phrase 'ho'"],
  ["defineTranslation(english, { ...de, phrases: { ...phrases, cell: '{{titl}}' } });", "Unknown variable 'titl'"],
  ["defineTranslation(plain, { ...de, fields: { bdy: '' } });", "has no field 'bdy'"],
  ["defineTranslation(plain, { ...de, fields: { body: '{{nam}}' } });", "Unknown variable 'nam'"],
];

it('refuses mistakes in phrases, arguments and translations, and nothing else', () => {
  const lines = [
    ...SOUND.split('\n')
      .slice(1)
      .map((line) => [line, undefined]),
    ...MISTAKES,
  ];
  const module = [SOUND.split('\n')[0], ...lines.map(([line]) => line)].join('\n');
  expect(compilerMessages(lines, module)).toEqual(
    lines.map(([, message]) => (message ? expect.stringContaining(message) : '')),
  );
}, 60_000);
