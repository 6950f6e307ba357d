import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findMember } from '../check/members.js';
import { usageOf } from '../check/usage.js';
import { formatsOf } from '../format/formats.js';
import { zoneNamed } from '../format/zone.js';
import { compile } from '../index.js';
import { SCALARS } from '../model/shape.js';
import { facetNamesOf, TYPES } from '../types/table.js';
import { setField } from './field.js';
import { Frame } from './frame.js';
import { compilePlainPrint, compilePrint } from './print.js';

const texts = fc.string({ unit: fc.constantFrom(...'a <&"\'>é山😀') });
const held = fc.oneof(
  fc.tuple(
    fc.constantFrom('string', 'url', 'html'),
    fc.oneof(
      texts,
      texts.map((text) => text.repeat(9000)),
    ),
  ),
  fc.tuple(fc.constant('integer'), fc.oneof(fc.maxSafeInteger(), fc.bigInt(), fc.constant(-0))),
  fc.tuple(fc.constantFrom('string', 'integer'), fc.constant(undefined)),
);

function outcomeOf(render, slots, written) {
  const frame = new Frame({}, 'en', formatsOf('de-CH'), zoneNamed('Asia/Tokyo'), 0);
  frame.registers = [undefined, slots];
  frame.written = written;
  try {
    return { text: render(frame), steps: frame.steps, written: frame.written };
  } catch (error) {
    return error.code ?? error;
  }
}

it('prints and counts a field of the scope as the plain way does, up to the output limit', () => {
  const written = fc.constantFrom(0, 16 * 2 ** 20 - 5);
  fc.assert(
    fc.property(held, fc.constantFrom('html', 'none'), written, ([kind, value], how, before) => {
      const of = { kind: 'register', register: 1 };
      const step = { value: { kind: 'field', of, usage: usageOf(SCALARS[kind], 'x', 1) }, escape: how };
      const slots = ['other', value];
      expect(outcomeOf(compilePrint(step), slots, before)).toEqual(outcomeOf(compilePlainPrint(step), slots, before));
    }),
    { seed: 5, numRuns: 300 },
  );
});

it('prints and counts a formatted field, and each of its facets, as the plain way does', () => {
  const amounts = fc.integer().map((minor) => ({ minor, currency: 'USD' }));
  const inputs = fc.oneof(
    fc.tuple(fc.constant('money'), amounts),
    fc.tuple(fc.constant('instant'), fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true })),
    fc.tuple(fc.constantFrom('number', 'integer'), fc.integer()),
    fc.tuple(fc.constantFrom('money', 'instant'), fc.constant(undefined)),
  );
  fc.assert(
    fc.property(inputs, fc.constantFrom('html', 'none'), ([kind, input], how) => {
      const field = { kind: 'field', of: { kind: 'register', register: 1 }, usage: usageOf(SCALARS[kind], 'x', 1) };
      const facets = facetNamesOf(TYPES[kind]).map((name) => findMember(field, [name], undefined)[0]);
      const slots = ['other', TYPES[kind].read(input)];
      for (const value of [field, ...facets]) {
        const step = { value, escape: how };
        const plain = outcomeOf(compilePlainPrint(step), slots, 0);
        expect(plain).toHaveProperty('text');
        expect(outcomeOf(compilePrint(step), slots, 0)).toEqual(plain);
      }
    }),
    { seed: 5 },
  );
});

it('sets the fields of a document in order, whatever their names', () => {
  const names = fc.constantFrom('body', 'html', 'subject', 'text', 'title', 'preview', 'constructor');
  fc.assert(
    fc.property(fc.array(fc.tuple(names, fc.option(texts, { nil: undefined }))), (fields) => {
      const document = {};
      for (const [name, text] of fields) setField(document, name, text);
      expect(Object.entries(document)).toEqual(Object.entries(Object.fromEntries(fields)));
    }),
    { seed: 5 },
  );
});

it('renders a long field as it renders the same text when short', () => {
  const pieces = fc.array(fc.constantFrom('x', '山', '{{a}}', '{{{a}}}', '{{b}}', '{{#list}}<{{.}}>{{/list}}'));
  const padding = '.'.repeat(5000);
  fc.assert(
    fc.property(pieces, fc.record({ a: texts, list: fc.array(texts) }), (source, data) => {
      expect(compile(source.join('') + padding)(data)).toBe(compile(source.join(''))(data) + padding);
    }),
    { seed: 5 },
  );
});
