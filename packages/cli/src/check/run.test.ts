import { join } from 'node:path';
import { expect, test } from 'vitest';
import { barber, scratch } from '../../test/barber.js';
import { checked, config, project, sms } from '../../test/check-project.js';

test('shows coverage, segments and what forces UCS-2, and fails on warnings only under --strict', () => {
  const folder = project(
    { chain: ".installDocumentData(defineDocumentData('hello', {}))" },
    {
      'templates/receipt/v2/en-US.yaml': sms('It’s from {{sender}}'),
      'templates/receipt/v1/fr.yaml': sms('De {{sender}}'),
      'templates/hello/v1/en-US.yaml': sms('Hello'),
    },
  );
  const { status, stdout } = barber(folder, ['check']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/en-US +2 +0 +0\n +fr +0 +1 +1 +stale: receipt; missing: hello/);
  expect(stdout).toMatch(/receipt en-US v2 +sms.body +made +1 +UCS-2 +’ U\+2019/);
  expect(stdout).toMatch(/Passed: 0 errors, 1 warning in 4 templates \(2 tokens, 2 locales, 4 renders\)\n$/);
  expect(checked(folder, '--strict')).toMatchObject({ status: 1, ok: false });
});

test('reports folder, build and sample problems together, and renders what is sound', () => {
  const report = checked(
    project(
      { rest: `samples: { receipt: { long: { sender: 'x'.repeat(200) },\nbad: { sender: 5 } },\nreciept: {} }` },
      {
        'templates/receipt/v1/fr.yaml': sms('De {{sendr}}'),
        'templates/receipt/v1/de.yaml': 'targets: [sms]\nfields:\n  body: {{sender}}\n',
      },
    ),
  );
  expect(report.status).toBe(1);
  expect(report.diagnostics).toMatchObject([
    { file: 'templates/receipt/v1/de.yaml', line: 3 },
    { code: 'unknown-variable', file: 'templates/receipt/v1/fr.yaml' },
    { hint: 'did you mean "receipt"?', file: 'barber.config.ts', line: 14 },
    { code: 'invalid-data', path: 'sender', file: 'barber.config.ts', line: 13 },
    { code: 'too-long', severity: 'warning', file: 'templates/receipt/v1/en-US.yaml', line: 3 },
  ]);
  expect(report.sizes).toMatchObject([{ sample: 'long', bytes: 205, sms: { segments: 2 }, isOver: true }]);
});

test("renders every theme and version without the user's resolvers or listener", () => {
  const report = checked(
    project(
      {
        head: "const never = () => { console.error('called'); throw new Error('no'); };",
        chain: `.setLocaleResolver(never).setVersionResolver(never).setFallbackListener(never)
          .installTheme(core.defineTheme({ name: 'plain', tokens: { sign: 'Bye' } }))
          .installTheme(core.defineTheme({ name: 'wordy', tokens: { sign: 'x'.repeat(170) } }))`,
      },
      { 'templates/receipt/v2/en-US.yaml': sms('{{sender}} {{@theme.sign}}') },
    ),
  );
  expect(report).toMatchObject({ status: 0, stderr: '', summary: { renders: 4 } });
  expect(report.sizes.filter(({ isOver }) => isOver)).toMatchObject([{ version: 2, theme: 'wordy' }]);
});

test('makes a sample for a version that no given sample fills', () => {
  const report = checked(
    project({
      chain: `.installTemplateRecords([{ token: 'receipt', locale: 'en-US', version: 0, targets: ['sms'],
        fields: { body: '{{total}}' }, source: { total: t.money() } }])`,
      rest: "samples: { receipt: { typical: { sender: 'Al' } } }",
    }),
  );
  expect(report.diagnostics).toEqual([]);
  expect(report.sizes).toMatchObject([
    { version: 0, sample: 'made' },
    { version: 1, sample: 'typical' },
  ]);
  expect(report.notes).toMatchObject([{ message: expect.stringContaining('en-US v0: no given sample') }]);
});

test('says that a schema refused a made sample, and passes', () => {
  const report = checked(
    project({
      head: "const iban = { '~standard': { version: 1, vendor: 'own', validate: () => ({ issues: [{ message: 'No' }] }) } };",
      chain: ".installDocumentData(defineDocumentData('receipt', { sender: iban }))",
    }),
    '--strict',
  );
  expect(report).toMatchObject({ status: 0, notes: [{ message: expect.stringContaining('made sample was refused') }] });
});

test('names the template and the cause when a function throws on a given sample', () => {
  const { diagnostics } = checked(
    project(
      {
        chain: ".installFunction('f', { args: [t.string()], returns: t.string(), call() { throw new Error('odd'); } })",
        rest: "samples: { receipt: { typical: { sender: 'Al' } } }",
      },
      { 'templates/receipt/v1/en-US.yaml': sms('{{f(sender)}}') },
    ),
  );
  expect(diagnostics).toMatchObject([
    { severity: 'error', message: expect.stringMatching(/"typical".*odd/), file: 'templates/receipt/v1/en-US.yaml' },
  ]);
});

test('says that nothing was rendered when the builder itself is broken', () => {
  const report = checked(project({ chain: ".setDefaultTimeZone('Mars/Base')" }));
  expect(report).toMatchObject({ status: 1, summary: { renders: 0 }, notes: [{ message: expect.any(String) }] });
});

test('writes escaped workflow commands with paths from the root of the repository', () => {
  const root = scratch({
    '.git/HEAD': '',
    'a,b%/barber.config.ts': config(),
    'a,b%/templates/receipt/v1/en-US.yaml': sms('{{sendr}}'),
  });
  const { status, stdout } = barber(join(root, 'a,b%'), ['check', '--format', 'github']);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^::error file=a%2Cb%25\/templates\/receipt\/v1\/en-US.yaml,line=3,col=\d+,title=unknown-variable[^:]*::.*%0Ahint: did you mean "sender"\?\n/,
  );
});

test('a cut SMS table shows a stray character in one locale beside many rows of another', () => {
  const japanese = Array.from({ length: 25 }, (_, n) => [
    `templates/receipt/v${n}/ja.yaml`,
    sms('こんにちは {{sender}}'),
  ]);
  const files = { ...Object.fromEntries(japanese), 'templates/receipt/v1/en-US.yaml': sms('{{sender}}\u200b') };
  const { stdout } = barber(project({}, files), ['check']);
  expect(stdout).toMatch(/en-US v1 .* UCS-2 +U\+200B\n/);
  expect(stdout).toContain('and 6 more');
});

test('leaves out a broken file however its locale is spelled', () => {
  const files = { 'templates/receipt/v1/iw_il.YML': sms('{{sendr}}') };
  expect(checked(project({}, files)).summary).toMatchObject({ errors: 1, renders: 1 });
});

test('warns when the samples fill one document and no version of another', () => {
  const old = 'targets: [push]\nsource: { gone: { kind: string } }\nfields: { title: "{{gone}}" }\n';
  const folder = project(
    {
      chain: ".installDocument(defineDocument('push', { title: field.plaintext() }))",
      rest: "samples: { receipt: { usual: { sender: 'Kim' } } }",
    },
    { 'templates/receipt/v0/en-US.yaml': old },
  );
  expect(checked(folder, '--strict')).toMatchObject({
    status: 1,
    diagnostics: [{ severity: 'warning', message: expect.stringContaining('any template of the document "push"') }],
  });
});

test.each([
  ['ignoreWarnings', ".ignoreWarnings(['too-long'])", ''],
  ['a comment', '', '{{! barber-ignore too-long }}'],
])("lets %s silence a sample's warning", (_, chain, comment) => {
  const rest = `samples: { receipt: { long: { sender: 'x'.repeat(200) } } }`;
  const folder = project({ chain, rest }, { 'templates/receipt/v1/en-US.yaml': sms(`From ${comment}{{sender}}`) });
  expect(checked(folder, '--strict')).toMatchObject({ status: 0, diagnostics: [], sizes: [{ isOver: true }] });
});

test.each([
  ['.setWarningsAsErrors()', 0],
  [".setWarningsAsErrors('all')", 1],
])('under %s, exits %i for a newer warning, and fails under --strict', (chain, status) => {
  const folder = project({ chain }, { 'templates/receipt/v1/en-US.yaml': sms('From {{sender}}<br>') });
  expect(checked(folder)).toMatchObject({ status, diagnostics: [{ code: 'markup-in-text', line: 3 }] });
  expect(checked(folder, '--strict').status).toBe(1);
});
