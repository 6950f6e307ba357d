import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { describeShared } from '../../../../test/shared-inputs.js';
import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '../index.js';

const Order = defineDocumentData('order', {
  name: t.string(),
  n: t.integer(),
  total: t.money(),
  status: t.enum(['paid', 'due']),
  items: t.list(t.object({ title: t.string(), price: t.money() })),
});
const Sms = defineDocument('sms', { body: field.sms() });
const Email = defineDocument('email', { body: field.html(), preview: field.plaintext({ optional: true }) });

function problemsOf(templates, theme = {}) {
  const builder = new BarbershopBuilder().installDocument(Sms).installDocument(Email);
  builder.setDefaultLocale('en').installTheme({ name: 'house', ...theme });
  for (const template of templates) builder.installDocumentTemplate({ source: Order, targets: [Email], ...template });
  return builder.check().filter(({ code }) => !code.startsWith('unused-'));
}
const codesOf = (...parts) => problemsOf(...parts).map(({ code }) => code);
const en = (body, rest = {}) => ({ locale: 'en', fields: { body }, ...rest });
const fr = (body, rest = {}) => ({ locale: 'fr', fields: { body }, ...rest });

describe('variable-mismatch', () => {
  it.each([
    ['Hi {{name}}', 'Salut', 'name'],
    ['Hi {{name}}', 'Salut {{n}}', 'name'],
    ['Hi {{name | trim}}', '{{#name}}Salut{{/name}}', 'name'],
    ['{{total.casual}}', 'Rien', 'total'],
    ['{{status}}', 'Rien', 'status'],
    ['{{#items}}{{title}} {{price}}{{/items}}', '{{#items}}{{title}}{{/items}}', 'items.price'],
    ['{{items.length}} {{#items}}{{title}}{{/items}}', '{{items.length}}', 'items.title'],
    ['{{items.length}} {{#items}}{{title}}{{/items}}', '{{#items}}{{title}}{{/items}}', 'items'],
  ])('finds what %s loses in %s', (original, translation, path) => {
    expect(problemsOf([fr(translation), en(original)])).toMatchObject([
      { code: 'variable-mismatch', locale: 'fr', field: 'body', message: expect.stringContaining(`print "${path}",`) },
    ]);
  });

  it.each([
    ['{{name}} {{n}}', '{{n.formatted}} {{name | uppercase}}'],
    ['Hi', 'Salut {{name}}'],
    ['{{total.casual}}', '{{total}}'],
    ['{{#name}}{{.}}{{/name}}', '{{name}}'],
    [
      '{{n}} items',
      '{{#n.=1}}un article{{/n.=1}}{{#n.one}}{{n}} article{{/n.one}}{{#n.other}}{{n}} articles{{/n.other}}',
    ],
    ['{{status}}', '{{#status.paid}}payé{{/status.paid}}{{#status.due}}dû{{/status.due}}'],
  ])('is quiet on %s as %s', (original, translation) => {
    expect(problemsOf([en(original), fr(translation)])).toEqual([]);
  });

  it('compares like versions', () => {
    expect(codesOf([en('{{name}}'), en('Hi', { version: 2 }), fr('{{name}}'), fr('Salut', { version: 2 })])).toEqual(
      [],
    );
  });

  const footer = { layouts: { email: { body: '{{>content}} Sent to {{name}}' } } };
  it('sees past a layout that prints the same variable', () => {
    expect(codesOf([en('Hi {{name}}'), fr('Salut')], footer)).toEqual(['variable-mismatch']);
  });

  it.each([[[Sms]], [[Sms, Email]]])("does not ask one document for another's layout (%#)", (targets) => {
    expect(codesOf([en('Hi', { targets: [Email, Sms] }), fr('Salut', { targets })], footer)).toEqual([]);
  });

  it('looks into localized partials, and reports once for all targets', () => {
    const both = { targets: [Sms, Email] };
    const partials = { hi: { en: 'Hi {{name}}', fr: 'Salut' } };
    expect(codesOf([en('{{>hi}}', both), fr('{{>hi}}', both)], { partials })).toEqual(['variable-mismatch']);
  });
});

describe('stale-translation', () => {
  const v2 = { version: 2 };
  const both = { targets: [Sms, Email] };
  it.each([
    ['behind', [en('a'), en('b', v2), fr('a')], ['stale-translation']],
    ['behind in one document', [en('b', { ...v2, ...both }), fr('a', both), fr('b', v2)], ['stale-translation']],
    ['level', [en('a'), en('b', v2), fr('a'), fr('b', v2)], []],
    ['new at the newest version', [en('a'), en('b', v2), fr('b', v2)], []],
    ['ahead', [en('a'), fr('b', v2)], []],
  ])('judges a locale that is %s', (_, templates, codes) => {
    expect(codesOf(templates)).toEqual(codes);
  });
});

describe('empty-field', () => {
  it.each(['', ' \n', '\u00a0', '\u200f', '{{! to translate }}\n'])('refuses %j', (text) => {
    expect(codesOf([en('Hi'), fr(text)])).toEqual(['empty-field']);
  });

  it.each([
    ['Soon', '', ['empty-field']],
    ['Soon', undefined, []],
    ['Soon', '{{! none on purpose }}', []],
    ['', '', []],
  ])('judges an optional %j translated as %j', (original, translation, codes) => {
    const withPreview = (preview) => ({ fields: { body: 'x', preview } });
    expect(codesOf([en('', withPreview(original)), fr('', withPreview(translation))])).toEqual(codes);
  });
});

describeShared("Appwrite's email strings", 'public/catalogs/appwrite', (folder) => {
  const stringsOf = (locale) =>
    Object.entries(JSON.parse(readFileSync(join(folder, `${locale}.json`), 'utf8')))
      .filter(([key]) => key.startsWith('emails.'))
      .map(([key, text]) => ({ locale, key, text: text.replace(/\{\{\/?b\}\}/g, '') }));
  const namesIn = (text) => [...text.matchAll(/\{\{(\w+)\}\}/g)].map(([, name]) => name);

  it('show their real slips, and nothing on a sound string', () => {
    const english = new Map(stringsOf('en').map(({ key, text }) => [key, namesIn(text)]));
    const fields = Object.fromEntries([...english.values()].flat().map((name) => [name, t.string()]));
    const files = readdirSync(folder).filter((file) => file.endsWith('.json'));
    const strings = files.flatMap((file) => stringsOf(file.slice(0, -5)));
    const builder = new BarbershopBuilder().installDocument(Sms).setDefaultLocale('en');
    for (const { locale, key, text } of strings)
      builder.installDocumentTemplate({
        source: defineDocumentData(key, fields),
        targets: [Sms],
        locale,
        fields: { body: text },
      });
    const found = builder
      .check()
      .filter(({ code }) => code !== 'unused-variable')
      .map(({ locale, token, code }) => `${locale} ${token} ${code}`);

    const broken = {
      'es emails.verification.hello': 'unknown-variable',
      'es emails.recovery.hello': 'unknown-variable',
      'ml emails.recovery.body': 'unknown-variable',
      'hu emails.invitation.buttonText': 'syntax',
      'sd emails.invitation.body': 'stray-brace',
      'la emails.recovery.buttonText': 'untranslated',
      'lb emails.recovery.hello': 'untranslated',
      'ms emails.recovery.hello': 'untranslated',
    };
    const expected = strings.flatMap(({ locale, key, text }) => {
      const id = `${Intl.getCanonicalLocales(locale)[0]} ${key}`;
      const drops = english.get(key)?.some((name) => !namesIn(text).includes(name));
      const code = broken[id] ?? (text.trim() === '' ? 'empty-field' : drops && 'variable-mismatch');
      return code ? [`${id} ${code}`] : [];
    });
    expect(found.sort()).toEqual(expected.sort());
    for (const [id, code] of Object.entries(broken)) expect(found).toContain(`${id} ${code}`);
    expect(found).toContain('fa emails.recovery.signature variable-mismatch');
  });
});
