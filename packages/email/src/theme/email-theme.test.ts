import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BarbershopBuilder, defineDocumentData, t } from '@barbershop/core';
import { loadThemeFolder, writeThemeFolder } from '@barbershop/store';
import { writeThemePhrases } from '@barbershop/store/tools';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { HOUSE, samplesUnder } from '../../test/theme-samples.js';
import { defineEmail, emailTheme } from '../index.js';
import { DARK, LIGHT, paletteOf } from './colors.js';

const Note = defineDocumentData('note', { link: t.url() });
const PLAIN = { name: 'house', company: 'Fernway' };
const BUTTON = { markdown: '{{#>button href=link}}Go{{/button}}' };

function builderOf(themes, fields = BUTTON, locale = 'en', document = defineEmail('email')) {
  const builder = new BarbershopBuilder().installDocument(document).ignoreWarnings(['unused-variable']);
  for (const theme of themes) builder.installTheme(theme);
  const template = { source: Note, targets: [document], locale, version: 1, fields: { subject: 'S', ...fields } };
  return builder.installDocumentTemplate(template);
}
const render = (builder, theme) =>
  builder.build().getBarber('note', 'email').render({ link: 'https://a.example/' }, 'en', { theme });

function emptyFolder() {
  const dir = mkdtempSync(join(tmpdir(), 'theme-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  return dir;
}

it('builds with no warning, and has no words of its own', () => {
  const builder = builderOf([emailTheme(PLAIN)], { markdown: 'Hi' });
  expect(builder.check()).toEqual([]);
  const { html, text } = render(builder);
  expect(html.replace(/<head>.*<\/head>|<.*?>/gs, ' ').match(/\S+/g)).toEqual(['Fernway', 'Hi', 'Fernway']);
  expect(text).toBe('Hi\n\n--\nFernway\n');
});

it.each([{ markdown: 'Hi' }, { markdown: 'Hi', text: 'Hi\n' }])('ends the text of %j with the footer', (fields) => {
  expect(render(builderOf([emailTheme(HOUSE)], fields)).text).toBe(`Hi

--
Questions? Just reply to this email.
Help: https://fernway.example/help
Privacy: https://fernway.example/privacy
Fernway
12 Canal Street, Manchester M1 3HE
`);
});

it.each([
  ['{{>image src=link alt="A & B" width=1200}}', '<img src="https://a.example/" alt="A &amp; B" width="1200"'],
  ['{{#>image src=link}}Our "**best**" [shop]({{link}}){{/image}}', 'alt="Our &quot;best&quot; shop" width="518"'],
  ['{{>image src="cid:a" href=link}}', /<a href="https:\/\/a.example\/"[^>]*><img src="cid:a" alt=""/],
])('shows %s', (markdown, expected) => {
  expect(render(builderOf([emailTheme(PLAIN)], { markdown })).html).toMatch(expected);
});

it('mirrors a table for right to left, also without the html element', () => {
  const { html } = render(builderOf([emailTheme(PLAIN)], { markdown: '| a | b |\n|---|--:|\n| c | d |' }, 'ar'));
  expect(html).toMatch(/<td align="left"[^>]*>d</);
  expect(html.match(/<table[^>]* role=[^>]*>/g).filter((tag) => !tag.includes('dir="rtl"'))).toEqual([]);
});

it('sends only the sheets for phones and dark mode', () => {
  for (const { html } of samplesUnder(emailTheme(HOUSE))) {
    const sheets = html.replace(/<!--.*?-->/gs, '').match(/(?<=<style[^>]*>\s*)\S+/g);
    expect(sheets).toEqual(['@media', '@media']);
  }
});

it('takes parts in place of its own', () => {
  const theme = emailTheme({
    ...PLAIN,
    partials: { emailHeader: 'Top' },
    components: { button: { args: { href: t.url() }, text: '<u>{{>content}}</u>' } },
  });
  expect(render(builderOf([theme])).html).toMatch(/>Top<.*<u>Go<\/u>/s);
});

it('reads back from a folder with equal output', () => {
  const dir = emptyFolder();
  const theme = emailTheme({ ...HOUSE, logo: 'cid:logo' });
  writeThemeFolder(dir, [theme]);
  expect(samplesUnder(loadThemeFolder(dir)[0])).toEqual(samplesUnder(theme));
});

it.each([
  [undefined, 'en', 'en'],
  [undefined, 'en', 'en-US'],
  [undefined, 'en-GB', 'en'],
  [undefined, 'de', 'de-AT'],
  ['Old', 'en', 'en-US'],
])('shows a footer that a folder lays over %j in %s, for %s', (footer, written, locale) => {
  const dir = emptyFolder();
  writeThemePhrases(dir, 'house', written, { footer: 'From the folder' });
  const builder = builderOf([emailTheme({ ...PLAIN, footer })], BUTTON, locale).installThemes(loadThemeFolder(dir));
  const shown = expect.stringContaining('From the folder');
  expect(render(builder)).toMatchObject({ html: shown, text: shown });
});

it('warns of markup in the footer, which the text would show', () => {
  const problems = builderOf([emailTheme({ ...PLAIN, footer: '<b>Bye</b>' })]).check();
  expect(problems.map(({ code }) => code)).toContain('markup-in-text');
});

describe('tenants', () => {
  const links = HOUSE.links.map((link) => ({ ...link, href: 'https://b.example/' }));
  const other = {
    ...HOUSE,
    name: 'b',
    company: 'B&Co',
    brand: 'gold',
    logo: 'cid:b',
    font: 'Georgia',
    address: '',
    links,
  };

  it('share one build', () => {
    const conversions = (themes) => {
      const document = defineEmail('email');
      const convert = vi.spyOn(document.conversion, 'convert');
      builderOf(themes, BUTTON, 'en', document).build();
      return convert.mock.calls.length;
    };
    const house = emailTheme(HOUSE);
    expect(conversions([house, emailTheme(other), { name: 'c', tokens: { brand: 'red' } }])).toBe(conversions([house]));
  });

  it('show nothing of the default company', () => {
    const builder = builderOf([emailTheme({ ...HOUSE, logo: 'cid:fernway' }), emailTheme({ name: 'b', company: 'B' })]);
    expect(JSON.stringify(render(builder, 'b'))).not.toMatch(/fernway|Canal|Questions|1d4a38/i);
  });

  it('get a readable button from a brand alone', () => {
    const builder = builderOf([emailTheme(HOUSE), { name: 'b', tokens: { brand: 'gold' } }]);
    expect(render(builder).html).toMatch(/color: ?#1d4a38[^>]*><a [^>]*color: ?#ffffff/);
    expect(render(builder, 'b').html).toMatch(/color: ?#ffd700[^>]*><a [^>]*color: ?#18181b/);
  });

  it('fail the build with a bad brand', () => {
    expect(builderOf([emailTheme(HOUSE), { name: 'b', tokens: { brand: 'gren' } }]).check()).toMatchObject([
      { severity: 'error', message: expect.stringMatching(/"brand" of the theme "b".*"gren"/) },
    ]);
  });
});

it.each([
  [{ brand: 'gren' }, /colour/],
  [{ brand: '#12345' }, /colour/],
  [{ brand: '#1d4a3880' }, /opaque/],
  [{ brand: 'constructor' }, /colour/],
  [{ company: undefined }, /company/],
  [{ links: [{ label: 'Help' }] }, /links/],
  [{ documents: 'email' }, /documents/],
])('refuses %j at once', (options, message) => {
  expect(() => emailTheme({ ...PLAIN, ...options })).toThrow(message);
});

it('meets WCAG AA with every colour of three digits', () => {
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
      const value = Number.parseInt(hex.slice(1 + 2 * at, 3 + 2 * at), 16) / 255;
      return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  const contrast = (a, b) => Math.max(luminance(a) / luminance(b), luminance(b) / luminance(a));
  const failing = Array.from({ length: 4096 }, (_, n) => `#${n.toString(16).padStart(3, '0')}`).filter((brand) => {
    const { link, button, buttonText, darkLink, darkButton, darkButtonText } = paletteOf(brand);
    return ![
      [link, LIGHT.card],
      [link, LIGHT.panel],
      [buttonText, button],
      [darkLink, DARK.card],
      [darkLink, DARK.panel],
      [darkButtonText, darkButton],
    ].every(([text, ground]) => contrast(text, ground) >= 4.5);
  });
  expect(failing).toEqual([]);
});
