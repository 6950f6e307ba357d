/** bidi-js is the judge of what a reader sees. */
import bidiFactory from 'bidi-js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compile } from '../index.js';

const bidi = bidiFactory();
const PHONE = '+49 30 1234';

/** Whether the value's characters show side by side, from left to right, and none is mirrored. */
function showsInOrder(sentence, value) {
  const start = sentence.indexOf(value, 4);
  const levels = bidi.getEmbeddingLevels(sentence, 'rtl');
  const order = bidi.getReorderedIndices(sentence, levels);
  return [...value].every(
    (_, at) => order[order.indexOf(start) + at] === start + at && levels.levels[start + at] % 2 === 0,
  );
}

const value = fc
  .array(fc.constantFrom(...'aZé1270۴٣ +-.,:/#%$@!()_', 'Main St', '49', ' (UK)'), { minLength: 1, maxLength: 7 })
  .map((pieces) => pieces.join('').trim())
  .filter((each) => /[\p{L}\p{N}]/u.test(each) && !/:\/\/|\.[a-z]+\//i.test(each));

it.each([
  ['ar', 'اتصل {{x}} الآن'],
  ['fa', 'شماره: {{x}}.'],
  ['he', 'חייגו {{x}}, תודה'],
])('in %s, every value shows in order, and only one that would not gets marks', (locale, text) => {
  const render = compile(text, { encoding: 'plaintext', locale });
  fc.assert(
    fc.property(value, (x) => {
      const bare = text.replace('{{x}}', () => x);
      expect(showsInOrder(render({ x }), x)).toBe(true);
      // Nested and stray brackets get marks to be safe.
      if (showsInOrder(bare, x) && !/[()]/.test(x.replace(' (UK)', ''))) expect(render({ x })).toBe(bare);
    }),
    { seed: 1, numRuns: 600 },
  );
});

it.each([
  ['sms', 'اتصل @', PHONE],
  ['header', '@ اتصل', '12 Main St'],
  ['plaintext', 'من @', 'Acme Inc.'],
  ['html', '<td>@</td><img alt="@"><a href="tel:1">@</a><title>@</title>', PHONE],
  ['json', '{"text":"اتصل\\n@"}', PHONE],
  [undefined, '<p>اتصل @</p>', PHONE],
])('in %s, %s isolates %s', (encoding, text, x) => {
  const render = compile(text.replaceAll('@', '{{x}}'), { encoding, locale: 'ar' });
  expect(render({ x })).toBe(text.replaceAll('@', `\u2066${x}\u2069`));
});

it.each([
  ['sms', 'رمزك @', '123456'],
  ['sms', 'رمزك @', 'AB-12'],
  ['sms', 'رمزك G-@', '12-34'],
  ['sms', 'مرحبا @', 'شارع 12'],
  ['sms', 'Call @', PHONE],
  ['plaintext', '@', PHONE],
  ['plaintext', 'افتح @', 'https://a.example/'],
  ['plaintext', 'افتح https://a.example/?q=@ a.example/@ @.example.com', '1-2'],
  ['html', '<p data-a="@" class="@">ا<span dir="ltr">@</span><bdi>@</bdi><!-- @ -->', PHONE],
  ['json', '{"ا @":"@"}', PHONE],
  [undefined, 'ا<a href="@">', PHONE],
])('in %s, %s leaves %s alone', (encoding, text, x) => {
  const render = compile(text.replaceAll('@', '{{x}}'), { encoding, locale: 'ar' });
  expect(render({ x })).toBe(text.replaceAll('@', x));
});

it('a left-to-right template adds no marks, and neither do our own formats or a path after a site', () => {
  expect(compile('ا {{x}}', { encoding: 'plaintext' })({ x: PHONE })).toBe(`ا ${PHONE}`);
  const data = { n: 0.5, at: new Date(0), site: 'https://a.example', path: '/1/' };
  for (const locale of ['ar', 'he', 'fa', 'ur']) {
    const render = compile('ا {{n.percent}} {{at.short}} {{at.time}} {{site}}{{path}}', {
      encoding: 'plaintext',
      locale,
    });
    expect(render(data)).not.toContain('\u2066');
    expect(render(data)).toMatch(/ https:\/\/a\.example\/1\/$/);
  }
});

it('each line is isolated by itself', () => {
  const render = compile('<p>{{x | lines}}</p>', { encoding: 'html', locale: 'he' });
  expect(render({ x: '1 Main St\nLondon' })).toBe('<p>\u20661 Main St\u2069<br>London</p>');
});
