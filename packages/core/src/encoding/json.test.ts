import fc from 'fast-check';
import { parse } from 'parse5';
import { expect, it } from 'vitest';
import {
  BarbershopBuilder,
  compile,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  field,
  t,
} from '../index.js';

const json = (text, options = {}) => compile(text, { encoding: 'json', locale: 'de', ...options });
const code = (expected) => expect.objectContaining({ code: expected });
const TEMPLATE = '{"s":"\\"{{s}}\\\\","n":{{n}},"b":{{b}},"l":[{{#l}}"{{{.}}}"{{^@last}},{{/@last}}{{/l}}]}';

const text = fc
  .array(fc.oneof(fc.constantFrom(...'"\\\n\0\u2028&', '\ud83d', '</script>', '<!--<script>'), fc.string()))
  .map((pieces) => pieces.join(''));
const n = fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each + 0);
const data = fc.record({ s: text, n, b: fc.boolean(), l: fc.array(text) });

it.each(['de', 'ar'])('JSON.parse gives the values back, from a field and from a script, in %s', (locale) => {
  const inField = json(TEMPLATE, { locale });
  const inScript = compile(`<script type="application/ld+json">${TEMPLATE}</script>`, { encoding: 'html', locale });
  fc.assert(
    fc.property(data, (given) => {
      const expected = { ...given, s: `"${given.s}\\` };
      const script = parse(inScript(given)).childNodes[0].childNodes[0].childNodes[0];
      expect(JSON.parse(inField(given))).toEqual(expected);
      expect(JSON.parse(script.childNodes[0].value)).toEqual(expected);
    }),
    { seed: 1, numRuns: 150 },
  );
});

it.each([
  [1e21, '1000000000000000000000'],
  [1e-7, '0.0000001'],
  [12n, '12'],
  [undefined, 'null'],
])('%s stands outside a string as %s', (x, printed) => {
  expect(json('[{{x}}]')({ x })).toBe(`[${printed}]`);
});

it.each(['1', {}, [1]])('%j is refused outside a string', (x) => {
  expect(() => json('[{{x}}]')({ x })).toThrow(code('invalid-data'));
});

it.each(['"\\{{x}}"', '"\\u00{{x}}"', '{{#a}}"{{/a}}{{x}}"', '[{{#a}}{{x}}"{{/a}}]', '[{{x | trim}}]'])(
  '%s is an unsafe context',
  (source) => {
    expect(() => json(source)).toThrow(code('unsafe-context'));
  },
);

it('a comma too many fails the render', () => {
  expect(() => json('[{{#l}}{{.}},{{/l}}]')({ l: [1] })).toThrow('to render as JSON');
});

it('a partial may follow a tree', () => {
  const render = json('{{>node}}', { partials: { node: '["{{name}}"{{#parts}},{{>node}}{{/parts}}]' } });
  expect(render({ name: 'a', parts: [{ name: '"', parts: [] }] })).toBe('["a",["\\""]]');
});

it('a typed field formats a number in a sentence, and JSON-LD never does', () => {
  const Data = defineDocumentData('data', { n: t.number() });
  const Push = defineDocument('push', { json: field.json(), html: field.html() });
  const fields = { json: '["{{n}} km",{{n}}]', html: '<script type=application/ld+json>"{{n}}"</script>' };
  const shop = new BarbershopBuilder()
    .installDocument(Push)
    .installDocumentTemplate(defineDocumentTemplate({ source: Data, targets: [Push], locale: 'de', fields }))
    .build();
  expect(shop.getBarber(Data, Push).render({ n: 1234.5 }, 'de')).toEqual({
    json: '["1.234,5 km",1234.5]',
    html: '<script type=application/ld+json>"1234.5"</script>',
  });
});
