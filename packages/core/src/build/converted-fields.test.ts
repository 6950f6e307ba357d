import { expect, it } from 'vitest';
import { BarbershopBuilder, defineDocumentData, field, t } from '../index.js';

const Note = defineDocumentData('note', { name: t.string(), tags: t.list(t.string()), bio: t.html() });
const DATA = { name: 'A&B', tags: ['x', 'y'], bio: '<b>hi</b>' };
const shout = (parts) =>
  parts.map((part) => {
    if (part.kind === 'text') return { ...part, text: part.text.toUpperCase() };
    if (part.kind === 'section') return { ...part, branches: part.branches.map(shout) };
    return part.kind === 'included' ? { ...part, parts: shout(part.parts) } : part;
  });

function builderOf(fields, convert, layouts) {
  const conversion = {
    fields: { loud: field.html({ optional: true }), aside: field.header({ optional: true }) },
    fills: { loud: 'html' },
    derives: ['text'],
    functions: { twice: { args: [t.string()], returns: t.string(), call: (text) => text + text } },
    convert,
  };
  const document = { name: 'card', fields: { html: field.html(), text: field.plaintext() }, conversion };
  return new BarbershopBuilder()
    .installDocument(document)
    .installTheme({ name: 'house', layouts })
    .ignoreWarnings(['unused-variable'])
    .installDocumentTemplate({ source: Note, targets: [document], locale: 'en', version: 1, fields });
}
const render = (...args) =>
  builderOf(...args)
    .build()
    .getBarber('note', 'card')
    .render(DATA, 'en');

it('converts a template within its layout, and encodes the result', () => {
  const convert = ({ html }, { writtenAs }) => ({
    html: writtenAs.html === 'loud' ? shout(html) : html,
    text: [{ kind: 'text', text: 't' }],
  });
  const fields = { loud: 'hi {{twice(name)}}{{#tags}} a{{.}}{{/tags}}', aside: 'by {{name}}' };
  expect(render(fields, convert, { card: { html: '<p title="{{@field.aside}}">{{>content}}</p>' } })).toEqual({
    html: '<P TITLE="by A&amp;B">HI A&amp;BA&amp;B Ax Ay</P>',
    text: 't',
  });
});

it('derives plain text with URLs and mapped markup', () => {
  const convert = ({ html: [{ parts }] }) => ({
    text: [
      { kind: 'url', parts: [{ kind: 'text', text: 'https://a.example/?q=' }, parts[0]] },
      { kind: 'mapped', parts: [parts[1]], map: (text) => text.replace(/<.*?>/g, ' ') },
    ],
  });
  expect(render({ html: '{{name}}{{bio}}' }, convert).text).toBe('https://a.example/?q=A%26B hi ');
});

it('leaves the last steps to the first render, and sends what was checked if they fail', () => {
  const finals = [];
  const convert = ({ html }, { isFinal }) => {
    finals.push(isFinal);
    return { html: isFinal ? [{ kind: 'text', text: '<script>' }, ...html] : html };
  };
  const shop = builderOf({ html: '{{name}}' }, convert).build();
  expect(finals).toEqual([false]);
  expect(shop.getBarber('note', 'card').render(DATA, 'en').html).toBe('A&amp;B');
  expect(finals).toContain(true);
});

it.each([
  [{}, () => ({}), { code: 'missing-field', message: expect.stringContaining('"html" or "loud"') }],
  [{ html: 'a', loud: 'b' }, () => ({}), { code: 'invalid-definition', field: 'loud' }],
  [
    { loud: 'a\n{{#tags}}{{.}}{{/tags}}' },
    ({ html: [{ parts }] }) => ({ html: parts[1].branches[0] }),
    { code: 'syntax', field: 'loud', line: 2, column: 10 },
  ],
  [
    { loud: '{{name}}' },
    ({ html }) => ({ html: [{ kind: 'text', text: '<a href=' }, ...html] }),
    { code: 'unsafe-context', field: 'loud' },
  ],
  [
    { loud: 'a{{! c }}\nbcd' },
    ({ html: [{ parts }] }, { report }) => report({ code: 'syntax', message: 'm', at: parts[0], offset: 3 }) ?? {},
    { line: 2, column: 2 },
  ],
  [
    { loud: 'a' },
    () => JSON.parse('{'),
    { code: 'invalid-definition', message: expect.stringContaining('cannot be converted') },
  ],
])('refuses %j', (fields, convert, problem) => {
  expect(builderOf(fields, convert).check()).toMatchObject([problem]);
});
