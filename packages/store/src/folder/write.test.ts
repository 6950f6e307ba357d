import { chmodSync, readdirSync, readFileSync, renameSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { EN, filesIn, SAVINGS, scratchFolder, withBody } from '../../test/scratch-folder.js';
import { loadTemplateFolder, readTemplateFolder } from './read.js';
import { writeTemplateFolder } from './write.js';

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});

const record = (fields, more = {}) => ({ token: 'hi', locale: 'en', version: 1, targets: ['sms'], fields, ...more });
const HTML = `<p>${'long '.repeat(100)}</p>`;

const COMMENTED = `# Legal read this.
fields:
    # Keep it short.
    body: 'Hi'   # no emoji
    title: Plain title
    long: >  # wrapped
        One
        two

    html: { file: mail.html }
targets:
- sms # first
version: "1"
`;

test('a new template is a plain file, with long HTML beside it', () => {
  const dir = join(scratchFolder(), 'new');
  const result = writeTemplateFolder(dir, [record({ body: '{{a}}', text: 'a\n\nb', html: HTML }, { locale: 'fr_ca' })]);
  expect(filesIn(dir)).toEqual({
    'hi/v1/fr-CA.yaml':
      'targets: [sms]\nfields:\n  body: "{{a}}"\n  text: |\n    a\n\n    b\n  html: { file: fr-CA.html }\n',
    'hi/v1/fr-CA.html': `${HTML}\n`,
  });
  expect(result).toEqual({ written: [join(dir, 'hi/v1/fr-CA.html'), join(dir, 'hi/v1/fr-CA.yaml')], unchanged: [] });
});

test('HTML that ends in a line break still goes into a side file', () => {
  const dir = scratchFolder();
  writeTemplateFolder(dir, [record({ body: `${HTML}\n` })]);
  expect(filesIn(dir)).toEqual({ [EN]: withBody('{ file: en.html, ending: "\\n" }'), 'hi/v1/en.html': `${HTML}\n` });
});

test('an update changes only what differs', () => {
  const dir = scratchFolder({ 'hi/V01/EN.yml': COMMENTED, 'hi/V01/mail.html': 'old' });
  const file = join(dir, 'hi/V01/EN.yml');
  chmodSync(file, 0o640);
  expect(writeTemplateFolder(dir, loadTemplateFolder(dir))).toEqual({ written: [], unchanged: [file] });
  const fields = { added: 'x', html: 'new', long: 'One two', title: 'New title', body: "It's" };
  writeTemplateFolder(dir, [record(fields), record({ body: 'Salut' }, { locale: 'fr' })]);
  expect(filesIn(dir)).toEqual({
    'hi/V01/EN.yml': COMMENTED.replace("'Hi'", "'It''s'")
      .replace('Plain', 'New')
      .replace('html }', 'html }\n    added: "x"'),
    'hi/V01/mail.html': 'new\n',
    'hi/V01/fr.yaml': withBody('"Salut"'),
  });
  expect(statSync(file).mode & 0o777).toBe(0o640);
});

test.each(Object.entries(SAVINGS).slice(0, -1))('a file saved with %s stays so', (_, save) => {
  const dir = scratchFolder({ [EN]: save(withBody('"a"')) });
  writeTemplateFolder(dir, [record({ body: 'é' })]);
  expect(readFileSync(join(dir, EN))).toEqual(save(withBody('"é"')));
});

test('a shared side file is left to its other users, even a broken one', () => {
  for (const rest of ['', 'oops']) {
    const uses = withBody('{ file: ../shared.html }');
    const dir = scratchFolder({
      [EN]: uses,
      'hi/v1/fr.yaml': uses + rest,
      'hi/shared.html': 'both',
      'hi/v1/en.html': 'mine',
    });
    const before = filesIn(dir);
    writeTemplateFolder(dir, [record({ body: 'new' })]);
    expect(filesIn(dir)).toEqual({
      ...before,
      [EN]: withBody('{ file: en.body.html }'),
      'hi/v1/en.body.html': 'new\n',
    });
  }
});

test('a file with only comments is filled', () => {
  const dir = scratchFolder({ [EN]: '# Soon.\n' });
  writeTemplateFolder(dir, [record({ body: 'a' })]);
  expect(filesIn(dir)).toEqual({ [EN]: `# Soon.\n${withBody('"a"')}` });
});

test.each([
  ['../up', '%2E.%2Fup'],
  ['..', '%2E%2E'],
  ['a\\b:c%', 'a%5Cb%3Ac%25'],
  ['CON', '%43ON'],
  ['old.bak', 'old.ba%6B'],
  ['reçu final', 'reçu final'],
])('the token %s is the folder %s', (token, name) => {
  const dir = scratchFolder();
  writeTemplateFolder(dir, [record({}, { token })]);
  expect(Object.keys(filesIn(dirname(dir)))).toEqual([`templates/${name}/v1/en.yaml`]);
  expect(loadTemplateFolder(dir)[0].token).toBe(token);
});

test.each([
  [{ locale: '../x' }, 'a locale'],
  [{ version: 1.5 }, 'a whole number'],
  [{ token: '' }, 'the token'],
  [{ token: 'x'.repeat(300) }, '255 bytes'],
  [{ token: 'HI' }, 'differ only in case'],
  [{ targets: [] }, 'the targets'],
  [{ fields: { body: 5 } }, 'the field "body"'],
  [{ locale: 'DE' }, 'Two records'],
  [{ locale: 'fr' }, 'needs quotes'],
  [{ locale: 'it' }, 'no template has the name'],
  [{ token: 'linked' }, 'symbolic link'],
  [{ token: 'file' }, 'cannot be used'],
])('%j is refused, and nothing is written', (more, words) => {
  const dir = scratchFolder({ 'hi/v1/fr.yaml': withBody('{{x}}'), '../out/keep': 'x', file: '' });
  symlinkSync('../out', join(dir, 'linked'));
  symlinkSync('../../../out/keep', join(dir, 'hi/v1/it.yaml'));
  const before = filesIn(dirname(dir));
  expect(() => writeTemplateFolder(dir, [record({}, { locale: 'de' }), record({}, more)])).toThrow(words);
  expect(filesIn(dirname(dir))).toEqual(before);
});

test('a failure midway puts everything back', () => {
  const dir = scratchFolder({ [EN]: withBody('a'), 'hi/v1/fr.yaml': withBody('a') });
  const before = filesIn(dir);
  const rename = renameSync.getMockImplementation();
  renameSync
    .mockImplementationOnce(rename)
    .mockImplementationOnce(rename)
    .mockImplementationOnce(() => {
      throw Object.assign(new Error('full'), { code: 'ENOSPC', syscall: 'rename' });
    });
  const records = [{}, { token: 'new' }, { locale: 'fr' }].map((more) => record({ body: 'b' }, more));
  expect(() => writeTemplateFolder(dir, records)).toThrow('the disk is full');
  expect(filesIn(dir)).toEqual(before);
  expect(readdirSync(dir)).toEqual(['hi']);
});

const pieces = fc.constantFrom(
  ...' \n\n\t\r#:"\'\\|>-&*,[“”aé😀語＂\b\f\0\x85\xa0\ufeff\u2028',
  '\ud800',
  '{{x}}',
  ' #',
  ': ',
  '---',
  'no',
  'word',
  'C:',
  HTML,
);
const text = fc.oneof(fc.string({ unit: pieces, maxLength: 6 }), fc.string({ unit: 'binary' }));
const name = text.filter((each) => each !== '' && each.length < 25);
const content = fc.record(
  {
    targets: fc.array(name, { minLength: 1, maxLength: 2 }),
    fields: fc.dictionary(fc.oneof(fc.constantFrom('body', 'title', 'long', 'html', '__proto__', ''), name), text),
    syntax: name,
    source: fc.dictionary(name, fc.record({ kind: fc.constant('enum'), members: fc.array(text, { maxLength: 2 }) }), {
      maxKeys: 2,
    }),
  },
  { requiredKeys: ['targets', 'fields'] },
);

function expectRoundTrips(dir, token, contents) {
  for (const each of contents) {
    const given = record({}, { token, ...each });
    writeTemplateFolder(dir, [given]);
    expect(readTemplateFolder(dir)).toEqual({ records: [given], diagnostics: [] });
  }
}

const RUNS = { seed: 1, numRuns: 30 };

test('any record reads back as it was written, and rewritten', () => {
  const token = name.filter((each) => each.isWellFormed() && Buffer.byteLength(each) < 80);
  fc.assert(
    fc.property(token, content, content, (token, ...contents) => expectRoundTrips(scratchFolder(), token, contents)),
    RUNS,
  );
});

test.each([
  ['comments', COMMENTED],
  [
    'aliases',
    'targets: sms\nfields:\n  body: &a Hi.  # one\n      # two\n  title: *a # three\n  html: &b\n    file: mail.html # four\n  long: *b',
  ],
  ['comments that follow closely', 'targets: sms\nfields:\n  body: "Hi"\n  #deal # one\n  title: a.  # two'],
  ['braces', '# one\n{ "targets": ["sms"], # two\n  "fields": { "body": "Hi", "title": "Ho", } }\n'],
  ['odd blocks', '---\ntargets: sms\nfields:\n  body:  # one\n  title: |+\n    a\n\n  long: "a\n    b" # two\n...\n'],
])('any update of a file with %s reads back, and keeps each comment', (_, yaml) => {
  const update = (...contents) => {
    const dir = scratchFolder({ [EN]: yaml, 'hi/v1/mail.html': 'old' });
    expectRoundTrips(dir, 'hi', contents);
    for (const comment of yaml.match(/# .*/g)) expect(filesIn(dir)[EN]).toContain(comment);
  };
  fc.assert(fc.property(content, content, update), RUNS);
});

test('a text that looks like the name of a file is quoted', () => {
  const folder = scratchFolder(withBody('Hello'));
  writeTemplateFolder(folder, [record({ body: 'report.txt' })]);
  expect(loadTemplateFolder(folder)[0].fields).toEqual({ body: 'report.txt' });
});
