import { expect, it } from 'vitest';
import { BarbershopBuilder, defineDocument, defineDocumentData, defineDocumentTemplate, field, t } from '../index.js';

const source = defineDocumentData('order', {
  name: t.string(),
  no: t.boolean(),
  items: t.list(t.object({ title: t.string() })),
  pair: t.list(t.object({})),
});
const DATA = { name: 'דן <&>', no: false, items: [{ title: 'Acme Inc.' }, { title: 'Y' }], pair: [{}, {}] };
const Page = defineDocument('page', { html: field.html(), text: field.plaintext() });
const args = { name: t.string() };
const components = {
  box: { args, text: '[{{name}}:{{>content}}]' },
  twice: { args, text: '{{#pair}}{{>content}}{{/pair}}' },
  nested: { args, text: '{{#>box name="in"}}{{name}}{{#>twice name=name}}{{>content}}{{/twice}}{{/box}}' },
};
const WRITTEN_OUT = {
  box: (name, content) => `[{{${name}}}:${content}]`,
  twice: (_, content) => content + content,
  nested: (name, content) => `[{{"in"}}:{{${name}}}${content}${content}]`,
};

/** A text with components and phrases, and the same written out. */
function draw(pick, phrases, depth, names) {
  const kind = pick(depth === 0 ? ['leaf'] : ['leaf', 'both', 'both', 'list', 'not', 'phrase', 'call', 'call', 'call']);
  if (kind === 'leaf') return Array(2).fill(pick([' a ', '.', ...names.map((name) => `{{${name}}}`)]));
  const inner = draw(pick, phrases, depth - 1, kind === 'list' ? ['name', 'title', '@index'] : names);
  if (kind === 'both') return draw(pick, phrases, depth - 1, names).map((text, side) => inner[side] + text);
  if (kind === 'list') return inner.map((text) => `{{#items}}${text}{{/items}}`);
  if (kind === 'not') return inner.map((text) => `{{^no}}${text}{{/no}}`);
  if (kind === 'phrase') {
    const name = `p${Object.keys(phrases).length}`;
    phrases[name] = inner[0];
    return [`{{>${name}}}`, inner[1]];
  }
  const component = pick(Object.keys(components));
  const name = pick([...names.slice(0, 2), 'name | uppercase']);
  return [`{{#>${component} name=(${name})}}${inner[0]}{{/${component}}}`, WRITTEN_OUT[component](name, inner[1])];
}

function render(locale, text, phrases) {
  const fields = { html: `<p>${text}.</p>`, text: `-${text}.` };
  return new BarbershopBuilder()
    .installDocument(Page)
    .installTheme({ name: 'house', components })
    .installDocumentTemplate(defineDocumentTemplate({ source, targets: [Page], locale, fields, phrases }))
    .build()
    .getBarber(source, Page)
    .render(DATA, locale);
}

it.each(['en', 'he'])('nested components and phrases give the text written out, in %s', (locale) => {
  let state = 16;
  const pick = (choices) => {
    state = (state * 48271) % 2147483647;
    return choices[state % choices.length];
  };
  for (let round = 0; round < 60; round++) {
    const phrases = {};
    const [composed, plain] = draw(pick, phrases, 4, ['name']);
    expect(render(locale, composed, phrases), composed).toEqual(render(locale, plain));
  }
});
