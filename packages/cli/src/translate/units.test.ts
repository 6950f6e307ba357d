import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeShared } from '../../../../test/shared-inputs.js';
import { writeFiles } from '../../test/barber.js';
import { config, project, RECEIPT, translated, yaml } from '../../test/translate-project.js';
import { emptySnapshot, nextSnapshot } from '../preview/live/snapshot.js';
import { loadProject, readFolder } from '../project/project.js';
import { pairsOf } from './files/pairs.js';
import { paragraphsOf } from './text/paragraphs.js';
import { piecesOf } from './text/pieces.js';

const HTML = { syntax: undefined, isHtml: true };
const cut = (text, format) => paragraphsOf(text, format).map(({ start, end }) => text.slice(start, end));
const sourcesIn = (file) => [...file.matchAll(/<source>(.*?)<\/source>/gs)].map(([, text]) => text);
const page = (...paragraphs) =>
  `<style>${'p { margin: 0 } '.repeat(16)}</style>${paragraphs.map((each) => `<p>${each}</p>`).join('\n')}`;
const email = (html) => yaml('email', { subject: 'Hello', html });
const EN = 'templates/receipt/v1/en.yaml';
const PL = 'templates/receipt/v1/pl.yaml';
const polish = (text) => text.replace('days', 'dni').replace('Bye', 'Pa').replace('Hello', 'Hej');
const CHOICE = '{{#n.one}}<p>One</p>{{/n.one}}\n{{#n.other}}<p>Many</p>{{/n.other}}';

test.each([
  ['<td title="Sum">A <b>b</b></td><td>{{x}}</td>', HTML, ['Sum', 'A <b>b</b>']],
  ['{{#a}}<li>x {{#b}}y{{/b}}</li>{{/a}}<p><img alt="Logo"></p>', HTML, ['x {{#b}}y{{/b}}', '<img alt="Logo">']],
  [`<div>${CHOICE}</div>`, HTML, [CHOICE]],
  ['One\ntwo\n\n{{#a}}\nThree\n{{/a}}', { isHtml: false }, ['One\ntwo', 'Three']],
  [
    '# Hi\nA **b**\n{{#>button href=link}}Pay{{/button}}\n- c\n- d\n\n| E | F |\n|---|--:|\n{{#a}}\n| {{x}} | g |\n{{/a}}',
    { isHtml: false, isMarkdown: true },
    ['Hi', 'A **b**', '{{#>button href=link}}Pay{{/button}}', 'c', 'd', 'E', 'F', 'g'],
  ],
])('%j is cut into paragraphs', (text, format, expected) => expect(cut(text, format)).toEqual(expected));

describeShared("Postmark's receipt", 'public/emails/postmark/receipt/content.html', (path) => {
  test('counts within a tenth of its words', () => {
    const html = readFileSync(path, 'utf8');
    const count = (text) => text.split(/\s+/).filter((word) => /[\p{L}\d]/u.test(word)).length;
    const real = count(html.replace(/<style.*?<\/style>|<!--.*?-->|<[^>]*>|{{.*?}}/gs, ' '));
    const units = cut(html, HTML);
    const words = units.flatMap((unit) => piecesOf(unit, HTML)).filter(({ role }) => role === 'text');
    const counted = count(words.map(({ text }) => text).join(' '));
    expect(Math.abs(counted - real) / real).toBeLessThan(0.1);
    expect(units.join()).not.toMatch(/<(table|td|p|div|style)\b/);
  });
});

test('an edit makes one paragraph stale, and the others are kept as they move', () => {
  const link = '<a href="/x" style="color: red">Bye</a>';
  const { folder, run, exported, imported, stored } = project({ [EN]: email(page('30 days', link)) });
  expect(exported()).not.toMatch(/color|margin/);
  expect(imported(translated(exported(), polish)).status).toBe(0);
  expect(run('check').stdout).not.toContain('stale-translation');
  writeFiles(folder, { [EN]: email(page(link, '7 days')) });
  expect(run('check').stdout).toMatch(/stale-translation.*"7 days"/);
  expect(sourcesIn(exported())).toEqual(['7 days']);
  expect(imported(translated(exported(), polish)).status).toBe(0);
  expect(stored()[1].fields.html).toBe(page(polish(link), '7 dni'));

  writeFiles(folder, { 'templates/receipt/v2/en.yaml': email(page('7 days')) });
  expect(sourcesIn(exported())).toEqual([]);
  expect(imported(exported()).status).toBe(0);
  expect(stored()[2].fields).toEqual({ subject: 'Hej', html: page('7 dni') });
});

test('the preview shows a stale unit until it is accepted', async () => {
  const { folder, run } = project({ [EN]: email('30 days'), [PL]: email('30 dni') });
  run('accept', '--locale', 'pl');
  writeFiles(folder, { [EN]: email('7 days') });
  const loaded = await loadProject(join(folder, 'barber.config.mjs'));
  const codesIn = ({ messages }) => messages.get('receipt').problems.map(({ code }) => code);
  const contents = readFolder(loaded.folder);
  const before = nextSnapshot(emptySnapshot(loaded.configFile), loaded, contents);
  expect(codesIn(before)).toContain('stale-translation');
  run('accept', '--locale', 'pl');
  expect(codesIn(nextSnapshot(before, loaded, contents))).not.toContain('stale-translation');
});

test('a fix by hand is accepted, and an old file overwrites it only by force', () => {
  const { folder, run, read, exported, imported } = project({ [EN]: email(page('30 days', 'Bye')) });
  const old = translated(exported(), polish);
  imported(old);
  writeFiles(folder, { [PL]: read(PL).replace('Pa<', 'Cześć<') });
  expect(imported(old)).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
  expect(read(PL)).toContain('Cześć');
  expect(imported(old, '--force').status).toBe(0);
  expect(read(PL)).not.toContain('Cześć');
  writeFiles(folder, { [EN]: email(page('7 days', 'Bye')), [PL]: email(page('7 dni', 'Pa')) });
  expect(run('accept', '--locale', 'pl', 'receipt').stdout).toContain('Marked 1 text ');
  expect(run('check').stdout).not.toContain('stale-translation');
  expect(run('accept', '--locale', 'pl', 'reciept').status).toBe(2);
});

test('one export and one import bring phrases, defaults and the footer, and leave the markup where it is', () => {
  const { read, exported, imported } = project({
    'barber.config.mjs': config().replace('templates:', "themes: './themes', templates:"),
    'themes/house/theme.yaml': 'layouts: { email: { html: "{{>content}}{{>footer}}" } }\n',
    'themes/house/en.yaml': 'phrases: { footer: Bye }\n',
    [EN]: `${email('<h1>{{>title}}</h1>')}phrases:\n  title: 'Hello {{name | default("there")}}'\n`,
  });
  const file = translated(exported(), (text) => polish(text).replace('>there<', '>ty<'));
  expect(imported(file).status).toBe(0);
  expect(read(PL)).toMatch(/extends: en.*Hej {{name \| default\(\\?"ty/s);
  expect(read(PL)).not.toContain('<h1>');
  expect(read('themes/house/pl.yaml')).toContain('footer: "Pa"');
  expect(sourcesIn(exported())).toEqual([]);
});

test('a component and the spans of Markdown are paired codes', () => {
  const pieces = piecesOf('{{#>button href=link}}**Pay** [now]({{url}}){{/button}}', { isMarkdown: true });
  const pairs = [...pairsOf(pieces)].map((ends) => ends.map((index) => pieces[index].text).join(' '));
  expect(pairs).toEqual(['** **', '[ ]({{url}})', '{{#>button href=link}} {{/button}}']);
});

test('units that lost their ids are matched by their source', () => {
  const { exported, imported, stored } = project();
  let next = 0;
  const file = translated(exported(), polish).replace(/unit id=".*?"/g, () => `unit id="${++next}"`);
  expect(imported(file).status).toBe(0);
  expect(stored()[1].fields.html).toBe(polish(RECEIPT.html));
});

test.each(['xliff-1.2', 'xliff-2.0', 'po'])('%s with a long field as one unit still imports', (format) => {
  const fixture = (name) => readFileSync(join(import.meta.dirname, '../../test/whole-field-exports', name), 'utf8');
  const { exported, imported, stored } = project({ [EN]: fixture('en.yaml') });
  expect(imported(translated(fixture(format), polish)).status).toBe(0);
  expect(stored()[1].fields.html).toBe(page('30 dni', '<b style="color: red">Pa</b> {{name}}'));
  expect(sourcesIn(exported())).toEqual([]);
});
