import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratch, writeFiles } from '../../../test/barber.js';
import { checked, config, project, sms } from '../../../test/check-project.js';
import { eventually, startPreview } from '../../../test/preview-server.js';

vi.setConfig({ testTimeout: 30_000 });

const ENGLISH = 'templates/receipt/v1/en-US.yaml';
const GERMAN = 'templates/receipt/v1/de-DE.yaml';
const samples = (sender) => `samples: { receipt: { typical: { sender: ${sender} } } }`;
const rest = samples("'Sandy'");

async function open(folder) {
  const preview = await startPreview(folder);
  const shows = (text, options) => eventually(async () => expect(await preview.shown(options)).toBe(text));
  const answers = (shape, options) =>
    eventually(async () => expect(await preview.render(options)).toMatchObject(shape));
  const lists = (shape) => eventually(async () => expect(await preview.json('/api/overview')).toMatchObject(shape));
  return { ...preview, shows, answers, lists, save: (files) => writeFiles(folder, files) };
}

test('follows folders that come and go, side files, and saves by rename', async () => {
  const folder = scratch({ 'barber.config.ts': config({ rest }) });
  const { shows, lists, save } = await open(folder);
  await lists({ messages: [], problems: expect.arrayContaining([expect.objectContaining({ file: 'templates' })]) });
  for (const word of ['One', 'Two']) {
    rmSync(join(folder, 'templates'), { recursive: true, force: true });
    save({ [ENGLISH]: sms(`${word} {{sender}}`) });
    await shows(`${word} Sandy`);
    save({ 'templates/receipt/v1/.draft': sms(`${word} more {{sender}}`) });
    renameSync(join(folder, 'templates/receipt/v1/.draft'), join(folder, ENGLISH));
    await shows(`${word} more Sandy`);
  }
  save({
    'templates/receipt/v2/en-US.yaml': 'targets: [sms]\nfields:\n  body: { file: .parts/a.txt }',
    'templates/receipt/v2/.parts/a.txt': 'A',
  });
  await shows('A');
  save({ 'templates/receipt/v2/.parts/a.txt': 'B' });
  await shows('B');
  rmSync(join(folder, 'templates/receipt/v2'), { recursive: true });
  await lists({ messages: [{ versions: [1], errors: 0 }], problems: [] });
});

test('keeps the last good render of a broken template, while the others update', async () => {
  const { shows, answers, save } = await open(project({ rest }, { [GERMAN]: sms('Von {{sender}}') }));
  const lastGood = { isLastGood: true, fields: [{ text: 'From Sandy' }] };
  save({ [ENGLISH]: sms('From {{sendr}}') });
  await answers({
    ...lastGood,
    broken: [{ code: 'unknown-variable', file: ENGLISH, line: 3, excerpt: expect.stringContaining('^') }],
  });
  save({ [ENGLISH]: `# A comment\n${sms('From {{sendr}}')}` });
  await answers({ ...lastGood, broken: [{ line: 4 }] });
  save({ [ENGLISH]: 'fields: [', [GERMAN]: sms('Hallo {{sender}}') });
  await answers({ isLastGood: false, broken: [], fields: [{ text: 'Hallo Sandy' }] }, { locale: 'de-DE' });
  await answers({ ...lastGood, broken: [{ code: 'syntax' }] });
  save({ [ENGLISH]: sms('By {{sender}}') });
  await shows('By Sandy');
  await answers({ isLastGood: false, broken: [] });
});

test.each([
  ['ts', (name) => `export default { name: '${name}' };`],
  ['mjs', (name) => `export default { name: '${name}' };`],
  ['cjs', (name) => `module.exports = { name: '${name}' };`],
  ['json', (name) => JSON.stringify({ name })],
])('follows a .%s file that the config imports, from before it exists', async (extension, source) => {
  const file = `src/deep/name.${extension}`;
  const { shows, lists, save } = await open(
    project({ head: `import payer from './${file}';`, rest: samples('payer.name') }),
  );
  await lists({ isConfigBroken: true, messages: [] });
  for (const name of ['Ann', 'Bo', 'Cy']) {
    save({ [file]: source(name) });
    await shows(`From ${name}`);
  }
});

test('outlives a config that breaks in any way', async () => {
  const { shows, answers, lists, save } = await open(project({ rest }));
  const says = (text) => lists({ isConfigBroken: true, problems: [{ message: expect.stringContaining(text) }] });
  for (const [parts, text] of [
    [{ head: 'const = ;' }, 'syntax error'],
    [{ head: "setInterval(() => { throw new Error('timer') }, 20);" }, 'timer'],
    [{ head: 'process.exit(3);' }, 'process.exit(3)'],
    [{ head: "Promise.reject(new Error('promise'));" }, 'promise'],
    [{ chain: ".setDefaultTimeZone('Mars/Base')" }, 'Mars/Base'],
  ]) {
    save({ 'barber.config.ts': config({ rest, ...parts }) });
    await says(text);
    save({ [ENGLISH]: sms(`${text} {{sender}}`) });
    await answers({ isLastGood: true, fields: [{ text: `${text} Sandy` }] });
  }
  save({ 'barber.config.ts': config({ rest }).replace('sender: t.', 'payer: t.') });
  await answers({ isLastGood: true, fields: [{ text: 'Mars/Base Sandy' }], broken: [{ code: 'unknown-variable' }] });
  save({ 'barber.config.ts': config({ rest: samples("'Ali'") }) });
  await shows('Mars/Base Ali');
  await lists({ isConfigBroken: false, problems: [] });
});

test('shows a template that is broken from the start', async () => {
  const { answers, lists, shows, save } = await open(project({ rest }, { [ENGLISH]: sms('{{#sender}}') }));
  await lists({ messages: [{ token: 'receipt', errors: 1 }] });
  await answers({ fields: [], problems: [{ code: 'syntax' }] });
  save({ [ENGLISH]: sms('{{sender}}') });
  await shows('Sandy');
});

test('follows a folder that the config loads itself', async () => {
  const head = "import { loadTemplateFolder } from '@barbershop/store';";
  const { shows, save } = await open(
    project({ head, rest, chain: ".installTemplateRecords(loadTemplateFolder('templates'))" }),
  );
  save({ [ENGLISH]: sms('By {{sender}}') });
  await shows('By Sandy');
});

test.each([
  ['names', { rest: `themes: './themes', ${rest}` }],
  [
    'loads itself',
    {
      head: "import { loadThemeFolder } from '@barbershop/store';",
      chain: ".installThemes(loadThemeFolder('themes'))",
      rest,
    },
  ],
])('follows a theme folder that the config %s', async (_, parts) => {
  const theme = (brand) => `tokens: { brand: ${brand} }\npartials:\n  sign: { file: parts/sign.txt }`;
  const { shows, save } = await open(
    project(parts, {
      [ENGLISH]: sms('{{@theme.brand}} {{>sign}} {{>bye}}'),
      'themes/house/theme.yaml': theme('Fern'),
      'themes/house/parts/sign.txt': 'team',
      'themes/house/en-US.yaml': 'phrases: { bye: Bye }',
    }),
  );
  await shows('Fern team Bye');
  save({ 'themes/house/theme.yaml': theme('Moss') });
  await shows('Moss team Bye');
  save({ 'themes/house/parts/sign.txt': 'crew' });
  await shows('Moss crew Bye');
  save({ 'themes/house/en-US.yaml': 'phrases: { bye: Cheers }' });
  await shows('Moss crew Cheers');
});

test('keeps the last good render of a template in code, and the problems of messages that did not change', async () => {
  const inCode = (body) => ({
    head: `const Note = defineDocument('note', { body: field.sms() });`,
    chain: `.installDocument(Note).installDocumentTemplate({ source: defineDocumentData('hello', {}), targets: [Note], locale: 'en-US', version: 1, fields: { body: '${body}' } })`,
    rest: 'samples: { recipe: {} }',
  });
  const { answers, lists, shows, save } = await open(project(inCode('Hello')));
  save({ 'barber.config.ts': config(inCode('{{nobody}}')) });
  await answers(
    { isLastGood: true, fields: [{ text: 'Hello' }], broken: [{ code: 'unknown-variable' }] },
    { token: 'hello' },
  );
  save({ [ENGLISH]: sms('By {{sender}}') });
  await shows('By Al', { data: '{"sender":"Al"}' });
  await lists({
    messages: [
      { token: 'hello', errors: 1 },
      { token: 'receipt', errors: 0 },
    ],
  });
  await lists({
    problems: expect.arrayContaining([expect.objectContaining({ message: expect.stringContaining('"recipe"') })]),
  });
});

test.each([
  ['.setWarningsAsErrors()', { errors: 0, warnings: 1 }],
  [".setWarningsAsErrors('all')", { errors: 1, warnings: 0 }],
  [".setWarningsAsErrors('all').ignoreWarnings(['markup-in-text'])", { errors: 0, warnings: 0 }],
])('counts a newer warning as the build does under %s, and still renders', async (chain, counts) => {
  const { shows, lists } = await open(project({ rest, chain }, { [ENGLISH]: sms('From {{sender}}<br>') }));
  await lists({ messages: [counts] });
  await shows('From Sandy<br>');
});

test('judges an unpassed argument by every token, as barber check does', async () => {
  const head = "import { syntax } from '@barbershop/dialects/handlebars';";
  const chain = `.installSyntax(syntax).installDocumentData(defineDocumentData('other', {}))
    .installTheme({ name: 'plain', partials: { badge: '{{#if premium}}*{{/if}}' } })`;
  const handlebars = (body) => `syntax: handlebars\n${sms(body)}`;
  const folder = project({ head, chain, rest }, { [ENGLISH]: handlebars('A {{sender}}{{> badge}}') });
  const warned = [{ code: 'unpassed-argument', severity: 'warning' }];
  expect(checked(folder)).toMatchObject({ status: 0, diagnostics: warned });
  const { shows, lists, save } = await open(folder);
  await lists({ problems: warned });
  save({ 'templates/other/v1/en-US.yaml': handlebars('B{{> badge premium=true}}') });
  await lists({ problems: [] });
  save({ [ENGLISH]: handlebars('C {{sender}}{{> badge}}') });
  await shows('C Sandy');
  await lists({ problems: [] });
});
