import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BETWEEN_TAGS } from './html-context.js';
import { scanHtml } from './html-scanner.js';
import { skipPlainMarkup } from './plain-markup.js';

it.each([
  ['a <p class="x>" hidden>b</p><br />', ''],
  ['<p>', '<a href="'],
  ['<p>', '<STYLE>a{}</STYLE>'],
  ['<p>', '<td width=3>'],
  ['a', '<!-- <p> -->'],
])('skips %j and stops before %j', (plain, rest) => {
  expect(skipPlainMarkup(plain + rest, 0)).toBe(plain.length);
});

it('leaves the context that the scanner finds when no tag is whole', () => {
  const piece = fc.constantFrom(
    ...['<p>', '</p>', '<a href="x">', '<a', '<meta', '<style>', '</style>', '<TITLE>', '</title>', '<script '],
    ...[' href="', ' b="c"', " b='>'", ' style="', ' hidden', '"', "'", '=', '>', '/>', ' ', '\n', 'x'],
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const text = pieces.join('');
      // The end tag of an enclosing element counts only when it is whole.
      const cut = text.split(/(?<!<\/(?:title|style))(?=>)/);
      const inPieces = cut.reduce((context, each) => scanHtml(context, each).context, BETWEEN_TAGS);
      expect(scanHtml(BETWEEN_TAGS, text).context).toEqual(inPieces);
    }),
    { seed: 5, numRuns: 3000 },
  );
});
