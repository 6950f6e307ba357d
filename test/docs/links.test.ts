import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { brokenLinks, unlisted } from './links.js';
import { parsePage } from './page.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const check = (text) => brokenLinks(root, parsePage('docs/page.md', `# The \`first\` step\n\n${text}`));

it.each([
  '[a](reference/concepts.md#the-builder)',
  '[a](#the-first-step)',
  '[a](../packages/core)',
  '[a](https://example.com/none#none)',
  '`[a](none.md)`',
])('passes %s', (text) => {
  expect(check(text)).toEqual([]);
});

it.each([
  ['[a](none.md)', 'none.md leads to no file'],
  ['![a](none.png)', 'none.png leads to no file'],
  ['[a]: none.md', 'none.md leads to no file'],
  ['| [a](reference/concepts.md#none) |', 'reference/concepts.md#none leads to no heading'],
  ['[a](#none)', '#none leads to no heading'],
  ['[a](../LICENSE#none)', '../LICENSE#none has an anchor, but leads to no page'],
  ['[a](../../other)', '../../other leaves the repository'],
])('finds %s', (text, message) => {
  expect(check(text)).toEqual([`docs/page.md:3: ${message}`]);
});

it('counts a page as listed only if a table links to it', () => {
  const readme = parsePage('README.md', 'See [b](docs/b.md).\n\n| Page |\n|---|\n| [a](docs/a.md) |');
  expect(unlisted(readme, ['docs/a.md', 'docs/b.md', 'docs/c.md'])).toEqual(['docs/b.md', 'docs/c.md']);
});
