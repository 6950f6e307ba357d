import { join } from 'node:path';
import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '@barbershop/core';
import { describe, expect, test } from 'vitest';
import { EN, SAVINGS, scratchFolder, withBody } from '../../test/scratch-folder.js';
import { loadTemplateFolder } from './read.js';

function errorsIn(dir) {
  return new BarbershopBuilder()
    .installDocument(defineDocument('sms', { body: field.sms() }))
    .installDocumentData(defineDocumentData('hi', { name: t.string() }))
    .installTemplateRecords(loadTemplateFolder(dir))
    .check()
    .filter(({ severity }) => severity === 'error');
}

/** The carets stand under `word` in the file's own text. */
function placeOf(word, text) {
  const lines = text.split('\n');
  const index = lines.findIndex((line) => line.includes(word));
  const before = lines[index].indexOf(word);
  return {
    line: index + 1,
    column: before + 1,
    excerpt: `${lines[index]}\n${' '.repeat(before)}${'^'.repeat(word.length)}`,
  };
}

describe.each(Object.entries(SAVINGS))('in files saved with %s', (_, save) => {
  test.each([
    ['plain', withBody('Hi {{name}}\n    and   \n\n    é {{nmae}}')],
    ['single-quoted', withBody("'It''s ''{{name}}''\n     it''s {{nmae}}'")],
    ['double-quoted', withBody('"\\"a\\"\\n\\t\\x20\\u00e9\\U0001F600\\\\ \\\n    \\ b\\_\n\n    \\x41 {{nmae}}"')],
    ['literal', withBody('| # why\n\n    a\n      # b\n    😀 {{nmae}}')],
    ['folded', withBody('>2-\n     a\n    b\n\n    c {{ nmae }}')],
    ['aliased', 'targets: [sms]\nfields:\n  other: &a "Hi {{nmae}}"\n  body: *a\n'],
    ['JSON', '{"targets": ["sms"], "fields": {"body": "a\\/b {{nmae}}"}}'],
  ])('a slip in a %s text is located', (_, yaml) => {
    const dir = scratchFolder({ [EN]: save(yaml) });
    expect(errorsIn(dir)).toMatchObject([{ code: 'unknown-variable', file: join(dir, EN), ...placeOf('nmae', yaml) }]);
  });

  test('a slip in a side file is located there', () => {
    const text = 'Hi\n\n  {{nmae}}\n';
    const dir = scratchFolder({ [EN]: save(withBody('{ file: ../a.txt }')), 'hi/a.txt': save(text) });
    expect(errorsIn(dir)).toMatchObject([{ file: join(dir, 'hi/a.txt'), ...placeOf('nmae', text) }]);
  });
});

test.each([
  ['[smss]', 'fields: { body: Hi }\ntargets: [smss]\n'],
  ['icu', `${withBody('Hi')}syntax: icu\n`],
  ['body', withBody('""')],
])('a problem with %s points to it', (word, yaml) => {
  expect(errorsIn(scratchFolder({ [EN]: yaml }))).toMatchObject([placeOf(word, yaml)]);
});
