import { describe, expect, it } from 'vitest';
import { BarbershopBuilder, defineDocument, defineDocumentData, defineTheme, field, t } from '../index.js';
import { diagnostic } from './diagnostic.js';
import { applyWarningPolicy } from './warning-policy.js';

const Note = defineDocument('note', { title: field.header({ optional: true }), body: field.plaintext() });
const record = (fields, locale = 'en', version = 1) => ({ token: 'hi', locale, version, targets: ['note'], fields });
const builderOf = (...records) =>
  new BarbershopBuilder()
    .installDocument(Note)
    .installDocumentData(defineDocumentData('hi', { name: t.string() }))
    .installTemplateRecords(records);
const found = (builder) => builder.check().map(({ severity, code }) => `${severity} ${code}`);

describe('setWarningsAsErrors', () => {
  it.each([
    [false, ['warning', 'warning']],
    [true, ['error', 'warning']],
    ['all', ['error', 'error']],
  ])('given %s, treats an old and a new code as %j', (asErrors, severities) => {
    const problems = [diagnostic('stray-brace', ''), diagnostic('glued-link', '')];
    expect(applyWarningPolicy(problems, { asErrors, ignored: [] }).map(({ severity }) => severity)).toEqual(severities);
    expect(builderOf().setWarningsAsErrors(asErrors).inspect().warningsAsErrors).toBe(asErrors !== false);
  });

  it("stops for a misleading zone only under 'all'", () => {
    const builder = builderOf(record({ body: '{{name}}' })).setDefaultTimeZone('BST');
    expect(found(builder.setWarningsAsErrors())).toEqual(['warning invalid-option']);
    expect(found(builder.setWarningsAsErrors('all'))).toEqual(['error invalid-option']);
  });
});

describe('ignoreWarnings', () => {
  it('adds up, wins over strictness, and leaves a copy alone', () => {
    const builder = builderOf(record({ body: '{name}' })).setWarningsAsErrors('all');
    const copy = builder.copy().ignoreWarnings(['stray-brace']);
    expect(found(copy)).toEqual(['error unused-variable']);
    expect(found(copy.ignoreWarnings(['unused-variable']).build().newBuilder())).toEqual([]);
    expect(found(builder)).toEqual(['error stray-brace', 'error unused-variable']);
  });

  it('ignores no error, and tells of a misspelt code', () => {
    const builder = builderOf(record({ body: '{{nam}}' })).ignoreWarnings(['unknown-variable', 'stray-braces']);
    expect(found(builder)).toEqual(['warning invalid-option', 'warning invalid-option', 'error unknown-variable']);
    expect(builder.check()[1].hint).toBe('did you mean "stray-brace"?');
    expect(found(builderOf(record({ body: '{{name}}' })).ignoreWarnings(null))).toEqual(['error invalid-option']);
  });
});

describe('barber-ignore', () => {
  it.each([
    '{{! barber-ignore stray-brace }}{a} {{name}}',
    '{a} {{#name}}{{!barber-ignore too-long, stray-brace}}{{/name}}',
    '{{!\n barber-ignore\n stray-brace: the app fills it }}{a} {{name}}',
    '{{!-- barber-ignore stray-brace--}}{a} {{name}}',
    '{{! barber-ignore stray-brace unused-variable }}{a}',
  ])('silences %j', (body) => {
    expect(found(builderOf(record({ body })).setWarningsAsErrors('all'))).toEqual([]);
  });

  it.each([
    [{ title: '{{! barber-ignore stray-brace }}Hi', body: '{a} {{name}}' }, 'warning stray-brace'],
    [{ body: 'Hi! barber-ignore stray-brace {a} {{name}}' }, 'warning stray-brace'],
    [{ body: '{{! barber-ignore }}{{name}}' }, 'warning invalid-option'],
  ])('does not silence %j', (fields, expected) => {
    expect(found(builderOf(record(fields)))).toEqual([expected]);
  });

  it('points at a misspelt code without stopping a strict build, and ignores no error', () => {
    const shop = builderOf(record({ body: '{{! barber-ignore glued-lnk }}{{name}}' }))
      .setWarningsAsErrors()
      .build();
    expect(shop.getWarnings()).toMatchObject([{ column: 19, hint: 'did you mean "glued-link"?' }]);
    expect(found(builderOf(record({ body: '{{! barber-ignore unknown-variable }}{{nam}}' })))).toContain(
      'error unknown-variable',
    );
  });

  it('keeps to its own text among partials and layouts', () => {
    const quiet = '{{! barber-ignore stray-brace }}';
    const messages = (body, layout, sign) =>
      builderOf(record({ body: `${body}{a} {{name}} {{>sign}}` }))
        .installTheme(
          defineTheme({
            name: 'x',
            partials: { sign: `${sign}{b}` },
            layouts: { note: { body: `${layout}{c} {{>content}}` } },
          }),
        )
        .check()
        .map(({ message }) => message.slice(1, 4));
    expect(messages(quiet, '', '')).toEqual(['{c}', '{b}']);
    expect(messages('', quiet, '')).toEqual(['{a}', '{b}']);
    expect(messages('', '', quiet)).toEqual(['{c}', '{a}']);
  });

  it('silences what is found later about its field or template, and no other', () => {
    const builder = builderOf(
      record({ body: '{{name}}' }),
      record({ body: '{{name}}' }, 'en', 2),
      record(
        {
          body: '{{! barber-ignore variable-mismatch stale-translation }}Salut',
          x: '{{! barber-ignore extra-field }}',
        },
        'fr',
      ),
      record({ body: 'Hallo' }, 'de'),
    );
    expect(builder.check().map(({ locale, code }) => `${locale} ${code}`)).toEqual([
      'de stale-translation',
      'de variable-mismatch',
    ]);
  });
});
