import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '@barbershop/core';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { loadTemplateFolder, readTemplateFolder } from './read.js';
import { writeTemplateFolder } from './write.js';

const EN = 'targets: [sms]\nfields:\n  body: "{{>hi}}!"\nphrases:\n  hi: Hi {{name}}\n';
const DE = '# Checked.\nextends: EN\nphrases:\n  hi: Hallo {{name}}\n';

function folderOf(files) {
  const dir = mkdtempSync(join(tmpdir(), 'extends-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  mkdirSync(join(dir, 'hi/v1'), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, 'hi/v1', name), text);
  return dir;
}
const textOf = (dir, name) => readFileSync(join(dir, 'hi/v1', name), 'utf8');
const placed = ({ file, line, message }) => `${basename(file)}:${line} ${message}`;
const check = (files) =>
  new BarbershopBuilder()
    .installDocument(defineDocument('sms', { body: field.sms() }))
    .installDocumentData(defineDocumentData('hi', { name: t.string() }))
    .installTemplateRecords(loadTemplateFolder(folderOf(files)))
    .check()
    .map(({ code, file, line }) => `${code} ${basename(file)}:${line}`);

test('a folder with phrases and a chain of extends gives whole records', () => {
  const fixture = new URL('../../fixtures/folder-2/', import.meta.url);
  const records = loadTemplateFolder(new URL('templates', fixture));
  expect(records).toEqual(JSON.parse(readFileSync(new URL('records.json', fixture), 'utf8')));
  expect(records.map(({ original }) => original?.locale)).toEqual([undefined, 'en', 'de']);
});

test('fields may be named extends and phrases', () => {
  const [record] = loadTemplateFolder(folderOf({ 'en.yaml': 'targets: sms\nfields:\n  extends: de\n  phrases: x\n' }));
  expect(record.fields).toEqual({ extends: 'de', phrases: 'x' });
});

test.each([
  [{ 'de.yaml': DE }, 'de.yaml:2 The original is missing: hi v1 has no en'],
  [{ 'de.yaml': DE, 'en.yaml': 'extends: de' }, 'en.yaml:1 "extends" forms a cycle: de extends en extends de'],
  [{ 'en.yaml': 'extends: en' }, 'en.yaml:1 "extends" forms a cycle: en extends en'],
  [{ 'de.yaml': DE, 'en.yaml': '' }, 'en.yaml:1 The file is empty', 'de.yaml:2 The original, en, has an error'],
  [{ 'de.yaml': 'extends: ../en' }, 'de.yaml:1 Expected the locale of the original, found "../en"'],
])('%j is refused', (files, ...expected) => {
  const { records, diagnostics } = readTemplateFolder(folderOf(files));
  expect([records, diagnostics.map(placed)]).toEqual([[], expected]);
});

test('a problem points into the file that holds its text', () => {
  expect(check({ 'en.yaml': EN, 'de.yaml': DE })).toEqual([]);
  expect(check({ 'en.yaml': EN, 'de.yaml': 'extends: en' })).toEqual(['missing-phrase de.yaml:1']);
  expect(check({ 'en.yaml': EN, 'de.yaml': DE.replace('name', 'nme') })).toContain('unknown-variable de.yaml:4');
  expect(check({ 'en.yaml': EN, 'de.yaml': DE.replace('Hallo', '&Hallo x') })).toEqual(['syntax de.yaml:4']);
  expect(check({ 'en.yaml': EN.replace('!', '{{nme}}'), 'de.yaml': DE })).toEqual(['unknown-variable en.yaml:3']);
});

test('a translation keeps its extends and comments', () => {
  const dir = folderOf({ 'en.yaml': EN, 'de.yaml': DE });
  const [en, de] = loadTemplateFolder(dir);
  expect(writeTemplateFolder(dir, [{ ...en }, { ...de }]).written).toEqual([]);
  writeTemplateFolder(dir, [
    { ...de, phrases: { hi: 'Tag' } },
    { ...de, locale: 'fr', original: en },
  ]);
  expect(textOf(dir, 'de.yaml')).toBe('# Checked.\nextends: EN\nphrases:\n  hi: Tag\n');
  expect(textOf(dir, 'fr.yaml')).toBe('extends: en\nphrases:\n  hi: "Hallo {{name}}"\n');
});

test('a translation of a broken original is not overwritten', () => {
  const [, de] = loadTemplateFolder(folderOf({ 'en.yaml': EN, 'de.yaml': DE }));
  expect(() => writeTemplateFolder(folderOf({ 'en.yaml': 'x', 'de.yaml': DE }), [de])).toThrow('has an error');
});

test('after any writes, each template resolves to what was last written for it', () => {
  const locale = fc.constantFrom('en', 'de', 'fr');
  const texts = fc.dictionary(fc.constantFrom('a', 'b'), fc.constantFrom('x', 'y\nz', `<p>${'long '.repeat(99)}</p>`), {
    noNullPrototype: true,
  });
  const record = fc.record(
    {
      locale,
      targets: fc.constantFrom(['sms'], ['push']),
      fields: texts,
      phrases: texts.filter((each) => Object.keys(each).length > 0),
      syntax: fc.constant('other'),
      original: fc.record({ locale }),
    },
    { requiredKeys: ['locale', 'targets', 'fields'] },
  );
  const writes = fc.array(fc.uniqueArray(record, { selector: (each) => each.locale }), { minLength: 3, maxLength: 5 });
  const holds = (batches) => {
    const dir = folderOf({});
    const expected = {};
    for (const batch of batches) {
      const records = batch.map((each) => ({ token: 'hi', version: 1, ...each }));
      writeTemplateFolder(dir, records);
      for (const { original: _, ...each } of records) expected[each.locale] = each;
      expect(Object.fromEntries(loadTemplateFolder(dir).map((each) => [each.locale, each]))).toEqual(expected);
    }
  };
  fc.assert(fc.property(writes, holds), { seed: 16, numRuns: 25 });
});
