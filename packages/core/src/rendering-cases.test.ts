import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { describeShared } from '../../../test/shared-inputs.js';
import { BarbershopBuilder, defineDocument, defineDocumentData, defineDocumentTemplate, field, t } from './index.js';

function typeOf(name) {
  if (Array.isArray(name)) return t.list(typeOf(name[0]));
  if (typeof name === 'object') return t.object(fieldsOf(name));
  if (name.includes('|')) return t.enum(name.split('|'));
  return name.endsWith('?') ? t.optional(typeOf(name.slice(0, -1))) : t[name]();
}

const fieldsOf = (types) => Object.fromEntries(Object.entries(types).map(([name, type]) => [name, typeOf(type)]));

for (const file of ['rendering', 'formats', 'values'])
  describeShared(`the shared ${file} cases`, `cases/${file}.json`, holdCases);

function holdCases(path) {
  it.each(JSON.parse(readFileSync(path, 'utf8')))('$name', (example) => {
    const source = defineDocumentData('case', fieldsOf(example.types));
    const Target = defineDocument('target', { text: field[example.encoding]() });
    const builder = new BarbershopBuilder().installDocument(Target);
    for (const { text, ...rest } of example.templates) {
      builder.installDocumentTemplate(defineDocumentTemplate({ source, targets: [Target], fields: { text }, ...rest }));
    }
    const render = () =>
      builder.build().getBarber(source, Target).render(example.data, example.locale, example.options);
    if (example.error) {
      expect(render).toThrow(expect.objectContaining({ name: 'BarberError', code: example.error }));
      return;
    }
    const { text } = render();
    if (example.matches) expect(text).toMatch(new RegExp(example.matches, 'u'));
    else if (!example.warning || 'expect' in example) expect(text).toBe(example.expect);
    const warnings = builder.check().map(({ code }) => code);
    if (example.warning) expect(warnings).toContain(example.warning);
    else expect(warnings).toEqual([]);
  });
}
