import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeShared } from '../../../../test/shared-inputs.js';
import { writeFiles } from '../../test/barber.js';
import { project, RECEIPT, translated, yaml } from '../../test/translate-project.js';

const idsIn = (file) => [...file.matchAll(/unit id="(.*?)\.\w{8}"/g)].map(([, id]) => id);
const lacks = (tool) => spawnSync(tool, ['--version']).error !== undefined;

test('notes give types, samples, the SMS limit and the numbers of each branch', () => {
  const file = project().exported();
  expect(idsIn(file)).toEqual(['code.v1.body', 'receipt.v1.body', 'receipt.v1.subject', 'receipt.v1.html']);
  expect(file).toContain('name: string, for example Sandy');
  expect(file).toMatch(/amount.casual: money, for example 50\sUSD/);
  expect(file).toContain('At most 2 SMS segments: 306 characters');
  expect(file).toContain('"few" is for 2, 3, 4, 22');
  expect(file).toMatch(/<ph id="\d+">{{#n.many}}<\/ph>/);
});

test('each document gets its newest version, with the old translation in a note', () => {
  const file = project({
    'templates/receipt/v2/en.yaml': yaml('sms', { body: 'New from {{name}}' }),
    'templates/receipt/v1/pl.yaml': yaml('sms', { body: 'Od {{name}}' }),
    'templates/code/v1/pl.yaml': yaml('sms', { body: 'Kod {{code}}' }),
  }).exported();
  expect(idsIn(file)).toEqual(['receipt.v2.body', 'receipt.v1.subject', 'receipt.v1.html']);
  expect(file).toContain('The translation of version 1: Od {{name}}');
});

test('a broken original is reported, and the rest are exported', () => {
  const { run, read } = project({ 'templates/receipt/v1/en.yaml': yaml('sms', { body: '{{nmae}}' }) });
  expect(run('export', '--locale', 'pl', '--out', 'out')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('unknown-variable'),
  });
  expect(idsIn(read('out'))).toEqual(['code.v1.body']);
});

test('a file with translations is overwritten only once they are imported', () => {
  const { folder, run, read, exported } = project();
  const work = translated(exported());
  writeFiles(folder, { work });
  const again = () => run('export', '--locale', 'pl', '--out', 'work');
  expect(again().status).toBe(2);
  expect(read('work')).toBe(work);
  expect(run('import', 'work').status).toBe(0);
  expect(again().stdout).toContain('Nothing to translate');
  expect(idsIn(read('work'))).toEqual([]);
});

test.each(['en', '../pl', ''])('the locale "%s" is a wrong call', (locale) => {
  expect(project().run('export', '--locale', locale, '--out', 'out').status).toBe(2);
});

test('PO passes msgfmt', ({ skip }) => {
  skip(lacks('msgfmt'), 'msgfmt is not installed');
  const input = translated(project().exported('po', 'ar'));
  expect(input).toContain('{{#n.two}}');
  expect(spawnSync('msgfmt', ['-c', '-o', '-', '-'], { input, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: '',
  });
});

describeShared('XLIFF schemas', 'public/xliff', (schemas) => {
  test.for([
    ['xliff-1.2', 'symfony-translation/xliff-core-1.2-transitional.xsd'],
    ['xliff-2.0', 'oasis-2.0/xliff_core_2.0.xsd'],
  ])('%s is valid, with units and without', ([format, schema], { skip }) => {
    skip(lacks('xmllint'), 'xmllint is not installed');
    const { folder, exported, imported } = project({
      'templates/receipt/v1/en.yaml': yaml('sms, email', { ...RECEIPT, preview: 'a\u0001 & ]]> "b"' }),
      'xml.xsd': readFileSync(join(schemas, 'symfony-translation/xml.xsd')),
      'xliff.xsd': readFileSync(join(schemas, schema), 'utf8').replace(
        /schemaLocation="[^"]*xml.xsd"/,
        'schemaLocation="xml.xsd"',
      ),
    });
    const validate = (input) =>
      spawnSync('xmllint', ['--nonet', '--noout', '--schema', 'xliff.xsd', '-'], {
        cwd: folder,
        input,
        encoding: 'utf8',
      });
    const file = exported(format);
    expect(validate(file).stderr).toBe('- validates\n');
    expect(imported(translated(file)).status).toBe(0);
    expect(validate(exported(format)).stderr).toBe('- validates\n');
  });
});
