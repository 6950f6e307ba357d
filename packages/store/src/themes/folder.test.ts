import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { BarbershopBuilder, t } from '@barbershop/core';
import { expect, it, onTestFinished } from 'vitest';
import { loadThemeFolder } from './read.js';
import { writeThemeFolder, writeThemePhrases } from './write.js';

function folder(files = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'themes-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  for (const [name, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  }
  return dir;
}

it('reads back what it wrote, and overwrites nothing', () => {
  const args = { href: t.url(), tone: t.optional(t.enum(['a', 'b'])), kind: t.list(t.string()) };
  const themes = [
    {
      name: 'z/house',
      tokens: { brand: '#fff' },
      layouts: { email: { html: `<p>${'x '.repeat(300)}{{>content}}</p>\n\n` } },
      partials: { file: { en: ' a\r\n', fr: 'b\nc' } },
      components: { button: { args, text: '{{>content}}' } },
      phrases: { bye: { en: 'Bye: #1', de: '' }, all: 'logo.html' },
    },
    { name: 'acme' },
  ];
  const dir = folder();
  writeThemeFolder(dir, themes);
  expect(loadThemeFolder(dir).map(({ locate, ...theme }) => theme)).toEqual(themes);
  expect(writeThemeFolder(dir, themes).written).toEqual([]);
  expect(() => writeThemeFolder(dir, [{ name: 'acme', tokens: { a: 'b' } }])).toThrow('there already');
});

it.each([
  [{ 'a/theme.yaml': '', 'b/theme.yaml': '' }, 'could be the default'],
  [{ 'a/theme.yaml': 'layout: {}' }, 'did you mean "layouts"'],
  [{ 'a/theme.yaml': 'tokens:\n  brand: #fff' }, 'starts a comment'],
  [{ 'a/theme.yaml': 'partials:\n  x: { file: ../../x.html }' }, 'is outside the theme folder'],
  [{ 'a/de copy.yaml': '' }, 'or a locale'],
])('refuses %j', (files, message) => {
  expect(() => loadThemeFolder(folder(files))).toThrow(message);
});

it('names the theme folder when it is given no path', () => {
  expect(() => loadThemeFolder('')).toThrow('as the theme folder');
  expect(() => writeThemeFolder('', [])).toThrow('as the theme folder');
});

it('sets phrases, keeps comments, and adds to a theme in code', () => {
  const dir = folder({ 'house/de_DE.yaml': '# note\r\nphrases:\r\n  a: Alt\r\n  b: &more Bleibt\r\n' });
  writeThemePhrases(dir, 'house', 'de-DE', { a: 'Neu', c: 'x: y' });
  writeThemePhrases(dir, 'house', 'fr', { a: 'Neuf' });
  expect(readFileSync(join(dir, 'house/de_DE.yaml'), 'utf8')).toBe(
    '# note\r\nphrases:\r\n  a: Neu\r\n  b: &more Bleibt\r\n  c: "x: y"\r\n',
  );
  const builder = new BarbershopBuilder()
    .installTheme({ name: 'house', phrases: { a: 'New' } })
    .installThemes(loadThemeFolder(dir));
  expect(builder.inspect().themeDefinitions[0].phrases.a).toEqual({ und: 'New', 'de-DE': 'Neu', fr: 'Neuf' });
  expect(builder.check()).toMatchObject([{ code: 'syntax', severity: 'warning', line: 4 }]);
});
