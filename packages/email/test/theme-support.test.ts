/** Holds what the theme sends against the data of Can I Email. No real mail client is used. */
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { emailTheme } from '../src/index.js';
import { HOUSE, samplesUnder } from './theme-samples.js';

const { data } = createRequire(import.meta.url)('caniemail/caniemail.json');

/** What some client lacks, and what its reader gets instead. */
const FALLBACKS = {
  'css-at-media': 'the inline styles, which fit a phone too',
  'css-at-media-prefers-color-scheme': 'the light colours',
  'css-border-radius': 'square corners',
  'css-display-none': 'a preheader hidden by max-height and overflow',
  'css-max-height': 'a preheader hidden by mso-hide',
  'css-overflow': 'a preheader hidden by mso-hide',
  'css-table-layout': 'a card that a very long word may widen',
  'css-word-break': 'the usual line breaks',
  'css-word-wrap': 'a card that a very long word may widen',
  'css-text-wrap': 'the usual line breaks',
  'html-body': 'the same background, on the outer table',
  'html-meta-color-scheme': "the client's own dark colours",
  'html-role': 'layout tables that a screen reader may announce',
  'html-style': 'the inline styles',
};

function featuresOf(html) {
  const sent = html.replace(/<!--\[if mso\]>.*?<!\[endif\]-->/gs, '');
  const css = [...sent.matchAll(/style="([^"]*)"|<style[^>]*>(.*?)<\/style>/gs)]
    .map((found) => found[1] ?? found[2])
    .join(';');
  const slugs = (text, pattern, prefix) => [...text.matchAll(pattern)].map((found) => prefix + found[1]);
  return [
    ...slugs(sent, /<([a-z]\w*)/g, 'html-'),
    ...slugs(sent, / ([a-z-]+)="/g, 'html-'),
    ...slugs(sent, /<meta name="([a-z-]+)"/g, 'html-meta-'),
    ...slugs(css, /(?:^|[;{])\s*([a-z-]+):/g, 'css-'),
    ...slugs(css, /display: ?([a-z]+)/g, 'css-display-'),
    ...slugs(css, /!(important)/g, 'css-'),
    ...slugs(css, /@([a-z-]+)/g, 'css-at-'),
    ...slugs(css, /@media ?\(([a-z-]+)/g, 'css-at-media-'),
    ...slugs(css, /:([a-z-]+)(?=[^;{}]*\{)/g, 'css-pseudo-class-'),
  ];
}

it('uses only what Gmail, Outlook and Apple Mail support, or can do without', () => {
  const samples = samplesUnder(emailTheme({ ...HOUSE, logo: 'cid:logo' }));
  const used = new Set(samples.flatMap(({ html }) => featuresOf(html)));
  const known = data.filter(({ slug }) => used.has(slug));
  const lacking = known.filter(({ stats }) =>
    ['gmail', 'outlook', 'apple-mail']
      .flatMap((family) => Object.values(stats[family] ?? {}))
      .some((versions) => Object.values(versions).at(-1).startsWith('n')),
  );
  expect(known.length).toBeGreaterThan(30);
  expect(lacking.map(({ slug }) => slug).sort()).toEqual(Object.keys(FALLBACKS).sort());
});
