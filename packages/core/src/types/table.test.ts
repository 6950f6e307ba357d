import { expect, it } from 'vitest';
import { BarbershopBuilder, compile, defineDocument, field, measureSms } from '../index.js';
import { SCALARS } from '../model/shape.js';
import { facetNamesOf, sampleOf, TYPES } from './table.js';

function builderOf(kind, body) {
  const record = { token: 'one', locale: 'en', version: 1, targets: ['page'], fields: { body } };
  return new BarbershopBuilder()
    .installDocument(defineDocument('page', { body: field.html() }))
    .installTemplateRecords([{ ...record, source: { x: { kind } } }]);
}

it('has a shape for exactly the types that read their own input', () => {
  const reading = Object.keys(TYPES).filter((kind) => TYPES[kind].read);
  expect(Object.keys(SCALARS).sort()).toEqual(reading.sort());
});

it.each(Object.keys(SCALARS))('prints the sample of %s in GSM-7, and by every facet', (kind) => {
  const tags = ['{{x}}', ...facetNamesOf(TYPES[kind]).map((name) => `{{x.${name}}}`)];
  const { render } = builderOf(kind, tags.join('|')).build().getBarber('one', 'page');
  const texts = render({ x: sampleOf(kind) }, 'en').body.split('|');
  expect(texts.filter(Boolean)).toHaveLength(tags.length);
  expect(measureSms(texts[0]).encoding).toBe('GSM-7');
});

it.each(['constructor', 'toString', '__proto__'])('takes the inherited name %s for no facet', (name) => {
  expect(() => builderOf('money', `{{x.${name}}}`).build()).toThrow(name);
  expect(compile(`{{x.${name}}}`)({ x: 5 })).toBe('');
});
