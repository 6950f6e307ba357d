import { expect, test } from 'vitest';
import { config, project, translated, yaml } from '../../../test/translate-project.js';

const SYNTAX = new URL('../../../../dialects/dist/icu.js', import.meta.url);
const icuProject = (fields) =>
  project({
    'barber.config.mjs': `import { syntax } from '${SYNTAX}';${config(".setDefaultLocale('en').installSyntax(syntax)")}`,
    'templates/receipt/v1/en.yaml': `syntax: icu\n${yaml('sms, email', fields)}`,
  });
const FIELDS = {
  body: "{name} sent {n, plural, =0 {nothing} one {# file} other {# '{'files'}'}}",
  subject: '{name, select, Sandy {{n, plural, offset:1 other{You and # more}}} other {Got {amount, number, currency}}}',
  html: '<p>Hello <b>{name}</b></p>\n\n{n, plural,\n  one {<p>New:</p><p><i>#</i> file</p>}\n\n  other {<p>New:</p><p><i>#</i> files</p>}\n}',
};

test.each(['xliff-1.2', 'po'])('an ICU template goes through %s, and gains the branches of the language', (format) => {
  const { run, exported, imported, stored } = icuProject(FIELDS);
  const file = exported(format);
  expect(file).toMatch(/few\\?" is for 2, 3, 4, 22/);
  expect(imported(translated(file, (text) => text.replaceAll('file', 'plik')))).toMatchObject({ status: 0 });
  expect(stored().find(({ token }) => token === 'receipt')).toMatchObject({
    syntax: 'icu',
    fields: {
      body: "{name} sent {n, plural, =0 {nothing} one {# plik} few {# '{'pliks'}'} many {# '{'pliks'}'} other {# '{'pliks'}'}}",
      subject: expect.stringContaining(
        'offset:1 one {You and # more} few {You and # more} many {You and # more} other{',
      ),
      html: expect.stringContaining('few {<p>New:</p><p><i>#</i> pliks</p>}'),
    },
  });
  expect(run('render', 'receipt', 'sms', '--locale', 'pl').stdout).toContain('Sandy sent 3 {pliks}');
});

test('an ICU template renders in a pseudo-locale', () => {
  const { stdout } = icuProject(FIELDS).run('render', 'receipt', 'sms', '--locale', 'en-XA');
  expect(stdout).toMatch(/\[Sandy \S+ 3 \{\P{ASCII}/u);
});

test('check places a mistake in the file', () => {
  const { status, stdout, stderr } = icuProject({ ...FIELDS, body: '{n, plural, onee {a} other {b}}' }).run('check');
  expect(status).toBe(1);
  expect(stdout + stderr).toContain('en.yaml:4:22');
});
