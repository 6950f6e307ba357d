import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch } from '../../test/barber.js';
import { cidsIn, findImage, withImagesEmbedded } from './images.js';

function folder() {
  const names = ['logo.png', 'my logo.JPG', 'brand/mark.gif', 'two.png', 'two.gif', 'notes.txt', '../outside.png'];
  const images = join(scratch(Object.fromEntries(names.map((name) => [`images/${name}`, 'x']))), 'images');
  symlinkSync('../outside.png', join(images, 'link.png'));
  return images;
}

it.each([
  ['<img alt="a > b" SRC=\'CID:a\'><td background=cid:b>', ['a', 'b']],
  ['<p style="background:url(&quot;cid:a&quot;)"><style>p{background:url(cid:b)}</style>', ['a', 'b']],
  ['<img srcset="cid:a 1x, cid:b 2x"><!--[if mso]><v:fill src="cid:c" /><![endif]-->', ['a', 'b', 'c']],
  ['<p title="src=cid:a">src=cid:b url(cid:c)</p><!-- <img src="cid:d"> -->', []],
])('finds the names in %s', (html, names) => expect(cidsIn(html)).toEqual(names));

it.each([
  ['logo', { type: 'image/png' }],
  ['my%20logo.JPG', { type: 'image/jpeg' }],
  ['brand/mark.gif', { type: 'image/gif' }],
  ['two', { hint: 'add the extension' }],
  ['Logo.png', { message: expect.stringContaining('is not in') }],
  ['notes.txt', { message: expect.stringContaining('is not in') }],
  ['..%2Foutside.png', { message: expect.stringContaining('not a name within') }],
  ['link.png', { message: expect.stringContaining('leads out') }],
])('looks up %s', (name, found) => expect(findImage(folder(), name)).toMatchObject(found));

it('embeds the images that exist', () => {
  expect(withImagesEmbedded('<img src="cid:logo"><img src="cid:none">', folder())).toBe(
    '<img src="data:image/png;base64,eA=="><img src="cid:none">',
  );
});
