import { BarbershopBuilder, defineDocumentData, t } from '@barbershop/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { defineEmail } from '../index.js';

const Email = defineEmail('email');
const Note = defineDocumentData('note', {
  a: t.string(),
  b: t.optional(t.string()),
  count: t.number(),
  at: t.instant(),
  link: t.url(),
  on: t.boolean(),
  tags: t.list(t.string()),
});

/** Renders the text with its shortcut or without, and counts the passes over signals. */
function senderOf(fields, hasShortcut) {
  const sender = { passes: 0 };
  const counted = (part) => {
    if (part.kind !== 'mapped') return part;
    const map = (text) => {
      sender.passes++;
      return part.map(text);
    };
    return { ...part, map, shortcut: hasShortcut ? part.shortcut : undefined };
  };
  const convert = (given, context) => {
    const converted = Email.conversion.convert(given, context);
    return { ...converted, text: converted.text.map(counted) };
  };
  const document = { ...Email, conversion: { ...Email.conversion, convert } };
  const barber = new BarbershopBuilder()
    .installDocument(document)
    .installDocumentTemplate({
      source: Note,
      targets: [document],
      locale: 'en-CA',
      version: 1,
      fields: { subject: 's', ...fields },
    })
    .build()
    .getBarber('note', 'email');
  return Object.assign(sender, {
    textOf: (data) => barber.render(data, 'en-CA').text,
    htmlOf: (data) => barber.render(data, 'en-CA').html,
  });
}

const USUAL = {
  a: 'Ada',
  b: 'Mug',
  count: 1234,
  at: new Date('2026-01-02T15:00:00Z'),
  link: 'https://a.example/x',
  on: true,
  tags: ['x', 'y'],
};

it('lays out a receipt at render only where a value is unusual', () => {
  const markdown =
    '# Hi {{a}}\n\nSee [this]({{link}}), **{{b}}**.\n\n| A | B |\n|-|-|\n{{#tags}}\n| {{.}} | {{b}} |\n{{/tags}}\n\n[Track]({{link}})';
  const sender = senderOf({ markdown }, true);
  expect(sender.textOf(USUAL)).toBe(
    'Hi Ada\n\nSee this ( https://a.example/x ), Mug.\n\nA | B\nx | Mug\ny | Mug\n\nTrack: https://a.example/x',
  );
  expect(sender.passes).toBe(0);
  expect(sender.textOf({ ...USUAL, tags: ['x\nz'] })).toContain('A | B\nx z | Mug\n\nTrack');
  expect(sender.passes).toBe(1);
});

it.each(['<p>{{at}}<a href="{{link}}">.NET Day</a></p>', '<p>{{at}}. <b>.NET Day</b></p>'])(
  'treats the full stop after a time alike in %s',
  (html) => {
    expect(senderOf({ html }, true).textOf(USUAL)).toBe(senderOf({ html }, false).textOf(USUAL));
  },
);

it.each([
  [{ markdown: 'At **{{at.time}}**. Bye' }, 'At T Bye'],
  [{ markdown: 'At ***{{at.time}}***{{^on}} sharp{{/on}}.' }, 'At T'],
  [{ markdown: '- At *{{at.time}}*.' }, '- At T'],
  [{ markdown: 'At [{{at.time}}]({{link}}).' }, 'At T ( https://a.example/x ).'],
  [{ html: '<p>At <span><b>{{at.time}}</b></span>.</p>' }, 'At T'],
])('doubles no full stop after a time in %o', (fields, expected) => {
  for (const hasShortcut of [true, false]) {
    const sender = senderOf(fields, hasShortcut);
    expect(sender.textOf(USUAL)).toBe(expected.replace('T', '3:00 p.m.'));
    expect(sender.htmlOf(USUAL).replace(/<[^>]*>/g, '')).toMatch(/At 3:00\sp\.m\.(?!\.)/);
  }
});

const some = (piece, maxLength = 4) => fc.array(piece, { minLength: 1, maxLength }).map((all) => all.join(''));
const around = (inner, ...edges) =>
  fc.tuple(fc.constantFrom(...edges), inner).map(([edge, within]) => edge.replace('…', () => within));
const SECTIONS = ['{{#on}}…{{/on}}', '{{^on}}…{{/on}}', '{{#tags}}…{{/tags}}', '{{#tags}}{{.}}…{{/tags}}'];
const words = some(
  fc.constantFrom(
    'w',
    ' ',
    ' x ',
    '.',
    '|',
    'a.example/x',
    '{{a}}',
    '{{b}}',
    '{{count}}',
    '{{at}}',
    '<br>',
    '<b>y</b>',
    '<b>{{at}}</b>',
  ),
  3,
);
const LINKS = ['{{link}}', '{{link}}?n={{count}}', 'https://a.example/x', 'mailto:{{a}}', '#'];
const link = around(fc.oneof(words, fc.constant('Go')), ...LINKS.map((href) => `<a href="${href}">…</a>`));
const line = some(fc.oneof(words, words, link, around(words, ...SECTIONS)), 3);
const row = around(
  some(around(words, '<td>…</td>', '<td>{{a}}</td>'), 3),
  '<tr>…</tr>',
  '{{#tags}}<tr>…</tr>{{/tags}}',
);
const block = fc.oneof(
  around(line, '<p>…</p>', '<p>…</p>', '<div>…</div>', '…', '<pre>…\n</pre>'),
  around(some(row, 2), '<table>…</table>', '<table><tr><th>h</th><th>i</th></tr>…</table>'),
);
const page = some(fc.oneof(block, block, around(fc.oneof(block, around(block, ...SECTIONS)), ...SECTIONS)), 3);

const value = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom('v', 'two words', 'end ') },
  { weight: 1, arbitrary: fc.string({ unit: fc.constantFrom(...'v |\n\r.'), maxLength: 3 }) },
);
const data = fc.record({
  a: value,
  b: fc.option(value),
  link: fc.constantFrom(USUAL.link, 'http://b.example', 'tel:+1', 'javascript:x'),
  on: fc.boolean(),
  tags: fc.array(value, { maxLength: 3 }),
});

it('gives the same text as the pass at render', () => {
  let shortcuts = 0;
  const property = fc.property(page, fc.array(data, { minLength: 12, maxLength: 12 }), (html, all) => {
    const [quick, plain] = [true, false].map((hasShortcut) => senderOf({ html: `<!---->${html}` }, hasShortcut));
    for (const each of all) expect(quick.textOf({ ...USUAL, ...each })).toBe(plain.textOf({ ...USUAL, ...each }));
    shortcuts += plain.passes - quick.passes;
  });
  fc.assert(property, { seed: 17, numRuns: 120 });
  expect(shortcuts).toBeGreaterThan(100);
});
