import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../../test/barber.js';
import { config, project, RECEIPT, translated, yaml } from '../../test/translate-project.js';

const tokensOf = (records) => records.map(({ token }) => token);

test.each(['xliff-1.2', 'xliff-2.0', 'po'])(
  '%s makes the round trip, and a second import changes nothing',
  (format) => {
    const { exported, imported, stored } = project();
    const file = translated(exported(format, 'ja_jp'), (text) => text.replace('Our logo', 'ロゴ'));
    expect(imported(file)).toMatchObject({
      status: 0,
      stderr: expect.not.stringMatching(/^(?:error|warning (?!untranslated))|not written/m),
    });
    expect(stored('ja-JP')[1]).toEqual({
      token: 'receipt',
      locale: 'ja-JP',
      version: 1,
      targets: ['sms', 'email'],
      fields: {
        body: '{{name}} sent {{#n.other}}{{n}} files{{/n.other}}',
        subject: RECEIPT.subject,
        html: RECEIPT.html.replace('Our logo', 'ロゴ'),
      },
    });
    expect(imported(file).stdout).toBe('Templates: 0 written, 2 unchanged, 0 refused. Units: 0 skipped.\n');
  },
);

test.each([
  ['a missing unit', (text) => (text.includes('You got') ? '' : text), 'field subject: it has no finished translation'],
  ['a lost code', (text) => text.replace('{{amount.casual}}', 'money'), 'lost {{amount.casual}}'],
  [
    'crossed sections',
    (text) => text.replace(/\/n\.(one|few)/g, (tag) => (tag === '/n.one' ? '/n.few' : '/n.one')),
    'error syntax',
  ],
])('a template with %s is refused, and the sound one is written', (_, change, message) => {
  const { exported, imported, stored } = project();
  const { status, stderr } = imported(translated(exported(), change));
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect(tokensOf(stored())).toEqual(['code']);
});

test('a translation typed over the source is pointed out, and no export replaces it', () => {
  const { folder, exported, imported, run } = project();
  const file = exported().replace('You got', 'Masz');
  expect(imported(exported()).status).toBe(0);
  expect(imported(file)).toMatchObject({ status: 1, stderr: expect.stringContaining('in a <target>') });
  writeFiles(folder, { 'mine.xlf': file });
  expect(run('export', '--locale', 'pl', '--out', 'mine.xlf').status).toBe(2);
});

test('a bare ampersand is named with its line', () => {
  const { exported, imported } = project();
  const file = exported().replace('You got', 'You & I got');
  const line = file.split('\n').findIndex((text) => text.includes('You & I')) + 1;
  expect(imported(file).stderr).toContain(`the & on line ${line} as &amp;`);
});

test('a changed original is noticed, and a problem elsewhere blocks nothing', () => {
  const { folder, exported, imported, stored } = project();
  const file = translated(exported());
  writeFiles(folder, {
    'templates/code/v1/en.yaml': yaml('sms', { body: 'Never share {{code}}' }),
    'templates/receipt/v1/de.yaml': yaml('sms', { body: '{{nmae}}' }),
  });
  expect(imported(file).stderr).toContain('has changed since the export');
  expect(tokensOf(stored())).toEqual(['receipt']);
});

test('unfinished units are skipped and counted, or taken on request', () => {
  const { exported, imported, stored } = project();
  const states = ['new', 'needs-translation', 'needs-review-translation', 'needs-adaptation'];
  const file = translated(exported()).replaceAll('<target>', () => `<target state="${states.pop()}">`);
  expect(imported(file)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('4 skipped (2 untranslated, 2 fuzzy)'),
  });
  const fuzzy = translated(exported('po')).replaceAll('msgctxt', '#, fuzzy\nmsgctxt');
  expect(imported(`${fuzzy}\n#~ msgid "a"\n#~ msgstr "b"\n`).stdout).toContain('(4 fuzzy, 1 obsolete)');
  expect(stored()).toEqual([]);
  expect(imported(file, '--include-unfinished').stdout).toContain('2 written');
});

test('a template that was begun keeps its comments, its side file and its other fields', () => {
  const { exported, imported, read, stored } = project({
    'templates/receipt/v1/pl.yml':
      '# Agreed with legal\ntargets: [email]\nfields:\n  subject: Masz {{amount}} # short\n  html: { file: pl.html }\n',
    'templates/receipt/v1/pl.html': '<p>{{name}}</p>\n',
  });
  expect(imported(translated(exported())).status).toBe(0);
  expect(read('templates/receipt/v1/pl.yml')).toMatch(/# Agreed with legal.*# short.*file: pl.html/s);
  expect(stored()[1]).toMatchObject({ targets: ['email', 'sms'], fields: { body: expect.stringContaining('n.few') } });
});

test('a template in code is imported into the folder, with its type', () => {
  const inCode = `.setDefaultLocale('en').installDocumentTemplate(defineDocumentTemplate({
    source: defineDocumentData('ping', { who: t.string() }), targets: [Sms], locale: 'en', fields: { body: 'Hi {{who}}' } }))`;
  const { exported, imported, stored } = project({ 'barber.config.mjs': config(inCode) });
  expect(imported(translated(exported('po'))).status).toBe(0);
  expect(stored()[1]).toMatchObject({ token: 'ping', source: { who: { kind: 'string' } } });
});

test('a language or an id that is a path writes nothing', () => {
  const { exported, imported, stored } = project();
  const file = translated(exported());
  expect(imported(file.replace('"pl"', '"../../pl"')).stderr).toContain('is no language tag');
  const { status, stderr } = imported(file.replaceAll('unit id="', 'unit id=":2e::2e::2f:'));
  expect([status, stderr]).toEqual([1, expect.stringContaining('unknown id')]);
  expect(stored()).toEqual([]);
});

test('--locale names a missing language, and may not contradict one', () => {
  const { exported, imported, stored } = project();
  const file = translated(exported());
  const bare = file.replace(' target-language="pl"', '');
  expect([imported(bare).status, imported(file, '--locale', 'de').status]).toEqual([2, 2]);
  expect(imported(bare, '--locale', 'pl_pl').status).toBe(0);
  expect(stored('pl-PL')).toHaveLength(2);
});

test('a translation that takes the place of a default locale that was never set is warned of', () => {
  const { folder, exported, imported } = project({
    'barber.config.mjs': config(''),
    'templates/code/v1/fr.yaml': yaml('sms', { body: 'Code {{code}}' }),
    'templates/receipt/v1/fr.yaml': yaml('sms', { body: 'De {{name}}' }),
  });
  for (const token of ['code', 'receipt']) rmSync(join(folder, 'templates', token, 'v1/en.yaml'));
  expect(imported(translated(exported('po', 'de'))).stderr).toContain("setDefaultLocale('fr')");
});

test('a translation can be corrected where the builder has loaded the folder itself', () => {
  const loading = config(".setDefaultLocale('en').installTemplateRecords(loadTemplateFolder('templates'))");
  const { exported, imported, stored } = project({
    'barber.config.mjs': `import { loadTemplateFolder } from '@barbershop/store';${loading}`,
  });
  const file = exported();
  expect(imported(translated(file)).status).toBe(0);
  const corrected = translated(file, (text) => text.replace('Your code is', 'Twój kod to'));
  expect(imported(corrected)).toMatchObject({
    status: 0,
    stderr: expect.not.stringMatching(/^(?:error|warning (?!untranslated))|not written/m),
  });
  expect(stored()[0].fields.body).toBe('Twój kod to {{code}}');
});
