import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { barber, barberProcess, scratch, writeFiles } from '../../test/barber.js';

const { buildSync } = createRequire(new URL('../../../bench/package.json', import.meta.url))('esbuild');

const HELLO = 'templates/hello/v1/en.yaml';
const hello = (body) => `targets: [note]\nfields:\n  body: ${JSON.stringify(body)}\n`;
const BUILDER = `import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '@barbershop/core';
const builder = new BarbershopBuilder()
  .installDocument(defineDocument('note', { body: field.plaintext() }))
  .installDocumentData(defineDocumentData('hello', { name: t.string() }));
`;
const config = (more = '', templates = "'./templates'") =>
  `${BUILDER}${more}\nexport default { builder, templates: ${templates}, themes: './themes' };`;
const project = (files) =>
  scratch({
    'barber.config.ts': config(),
    [HELLO]: hello('Hi {{name}}'),
    'themes/house/theme.yaml': 'partials:\n  sign: Bye\n',
    ...files,
  });
const bundle = (folder, out, ...flags) => barber(folder, ['bundle', '--out', out, ...flags]);
const textOf = (folder, name) => readFileSync(join(folder, name), 'utf8');

test.each([
  ['out.mjs', 'commonjs'],
  ['out.js', 'commonjs'],
  ['out.js', 'module'],
])('any text survives in %s of a %s package', (out, type) => {
  const body = '{{name}} \u2028 </script> <!-- `$` \\ "\' 😀';
  const folder = project({
    'package.json': JSON.stringify({ type }),
    [HELLO]: hello(body),
    'themes/house/theme.yaml': 'tokens:\n  __proto__: odd\n',
  });
  expect(bundle(folder, out)).toMatchObject({ status: 0, stderr: '' });
  expect(textOf(folder, out)).not.toMatch(/\u2028|<\/script|<!--/);
  const script = `import { templates, themes } from './${out}'; console.log(JSON.stringify([templates, themes]));`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: folder });
  const [templates, [theme]] = JSON.parse(String(printed));
  expect(templates).toEqual([{ token: 'hello', locale: 'en', version: 1, targets: ['note'], fields: { body } }]);
  expect(Object.entries(theme.tokens)).toEqual([['__proto__', 'odd']]);
});

test('--check fails while the module is missing or out of date, whatever its line ends and place', () => {
  const [folder, other] = [project(), project()];
  expect(bundle(folder, 'out.ts', '--check')).toMatchObject({ status: 1, stderr: expect.stringContaining('missing') });
  bundle(other, 'src/out.ts');
  const checkedOut = textOf(other, 'src/out.ts').replaceAll('\n', '\r\n');
  writeFiles(folder, { 'out.ts': checkedOut });
  expect(bundle(folder, 'out.ts', '--check').status).toBe(0);
  writeFiles(folder, { [HELLO]: hello('Hey {{name}}') });
  expect(bundle(folder, 'out.ts', '--check')).toMatchObject({ status: 1, stderr: expect.stringContaining('of date') });
  expect(textOf(folder, 'out.ts')).toBe(checkedOut);
});

test('a changed definition outdates the bundle, and a config without its folder does not empty it', () => {
  const folder = project();
  bundle(folder, 'out.ts');
  writeFiles(folder, { 'barber.config.ts': config("builder.setDefaultTimeZone('Asia/Tokyo');") });
  expect(bundle(folder, 'out.ts', '--check')).toMatchObject({ status: 1, stderr: expect.stringContaining('settings') });
  writeFiles(folder, { 'barber.config.ts': config('', 'undefined') });
  expect(bundle(folder, 'out.ts').status).toBe(1);
  expect(textOf(folder, 'out.ts')).toContain('Hi {{name}}');
});

test.each([
  ['no line', /^$/, ['bye: bye en', 'hello: hello en']],
  ['a translation', /^ {2}\{ token: "bye", locale: "fr".*/m, ['hello: hello en']],
  ['an original', /^ {2}\{ token: "bye", locale: "en".*/m, ['hello: hello en']],
])('a translation keeps its own original when %s is cut from the bundle', (_, line, expected) => {
  const original = (word) => `${hello(`{{>${word}}} {{name}}`)}phrases:\n  ${word}: Hi\n`;
  const translation = (word) => `extends: en\nphrases:\n  ${word}: Salut\n`;
  const folder = project({
    'barber.config.ts': config("builder.installDocumentData(defineDocumentData('bye', { name: t.string() }));"),
    ...Object.fromEntries(
      ['bye', 'hello'].flatMap((token) => [
        [`templates/${token}/v1/en.yaml`, original(token)],
        [`templates/${token}/v1/fr.yaml`, translation(token)],
      ]),
    ),
  });
  expect(bundle(folder, 'out.mjs').status).toBe(0);
  writeFiles(folder, { 'out.mjs': textOf(folder, 'out.mjs').replace(line, '') });
  const script = `import { templates } from './out.mjs';
    const pairs = templates.flatMap(({ token, original: to }) => (to ? token + ': ' + to.token + ' ' + to.locale : []));
    console.log(JSON.stringify(pairs.sort()));`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: folder });
  expect(JSON.parse(String(printed))).toEqual(expected);
});

const IMPORTS = (path) => `import { templates, themes } from '${path}';
builder.installTemplateRecords(templates).installThemes(themes);`;

test.each([
  ['a broken template', { [HELLO]: hello('{{nmae}}') }, 'out.ts', 1, 'nmae'],
  ['a file of the user', {}, 'barber.config.ts', 1, 'not a bundle'],
  ['another kind of file', {}, 'out.json', 2, '.mjs'],
  [
    'a broken template, where the config imports the bundle',
    { 'barber.config.ts': config(IMPORTS('./gen/out.js')), [HELLO]: hello('{{nmae}}') },
    'gen/out.ts',
    1,
    'nmae',
  ],
])('writes nothing for %s', (_, files, out, status, reason) => {
  const folder = project(files);
  const state = () => [readdirSync(folder, { recursive: true }), textOf(folder, 'barber.config.ts')];
  const before = state();
  expect(bundle(folder, out)).toMatchObject({ status, stderr: expect.stringContaining(reason) });
  expect(state()).toEqual(before);
});

const STARTS = "builder.build().getBarber('hello', 'note');";

test.each([
  ['gen/out.ts', config(IMPORTS('./gen/out.js') + STARTS), barber],
  ['out.js', config(IMPORTS('./out.js') + STARTS), barber],
  ['out.mjs', config(IMPORTS('./out.mjs'), "['.', 'templates'].join('/')"), barberProcess],
])('a config may import %s while it is missing or stale', (out, text, run) => {
  const folder = project({ 'barber.config.ts': text });
  expect(run(folder, ['bundle', '--out', out])).toMatchObject({ status: 0, stderr: '' });
  writeFiles(folder, {
    'barber.config.ts': text.replace('name: t', 'nick: t'),
    [HELLO]: hello('Hey {{nick}}'),
    'data.json': '{"nick":"Al"}',
  });
  expect(run(folder, ['render', 'hello', 'note', '--data', 'data.json']).stdout).toContain('Hey Al');
  expect(run(folder, ['bundle', '--out', out])).toMatchObject({ status: 0, stderr: '' });
  expect(textOf(folder, out)).toContain('Hey {{nick}}');
});

test("the starter's Markdown email renders from a bundle with no Node API, and is compiled late", () => {
  const folder = scratch();
  barber(folder, ['init']);
  expect(bundle(folder, 'src/templates.ts').status).toBe(0);
  expect(existsSync(join(folder, 'src/shop.ts'))).toBe(true);
  const contents = `import { builder } from './src/messages.js';
    import { templates, themes } from './src/templates.js';
    import data from './samples/receipt.json';
    builder.installTemplateRecords(templates).installThemes(themes);
    export const isKnown = builder.fingerprint() === templates[Symbol.for('barbershop.fingerprint')];
    export const { html } = builder.build().getBarber('receipt', 'email').render(data, 'es-US');`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: folder },
    nodePaths: [fileURLToPath(new URL('../../node_modules', import.meta.url))],
    bundle: true,
    minify: true,
    platform: 'browser',
    globalName: 'app',
    write: false,
  }).outputFiles;
  const app = runInNewContext(`${text};app`, { TextEncoder, URL, atob }, { contextCodeGeneration: { strings: false } });
  expect(app.isKnown).toBe(true);
  expect(app.html).toContain('Sandy Winchester te ha enviado $50');
});
