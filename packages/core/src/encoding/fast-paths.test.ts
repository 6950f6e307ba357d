import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finishHeader } from './header.js';
import { escapeHtml } from './html.js';
import { finishSms } from './sms.js';
import { encodeForCssUrl, encodeUrlComponent, encodeWholeUrl, isPlainWord, schemeOf, tidyUrl, trimUrl } from './url.js';
import { hostFaultOf, isDomainEnd, isSubdomain } from './url-host.js';

const ENTITIES = { '"': '&quot;', '&': '&amp;', "'": '&#39;', '<': '&lt;', '>': '&gt;' };
const percent = (text) => encodeURIComponent(text.toWellFormed());

const PAIRS = [
  ['HTML', escapeHtml, (text) => text.replace(/["&'<>]/g, (mark) => ENTITIES[mark])],
  ['a header', finishHeader, (text) => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim()],
  [
    'an SMS',
    finishSms,
    (text) =>
      text
        .replace(/[\u00a0\u2007\u2009\u202f]/g, ' ')
        .replaceAll('\u2212', '-')
        .normalize('NFC'),
  ],
  ['a URL', encodeWholeUrl, (text) => text.replace(/[^!#-;=?-[\]_a-z~]|%(?![\da-fA-F]{2})/gu, percent)],
  ['a URL that may need trimming', tidyUrl, (text) => encodeWholeUrl(trimUrl(text))],
];

const tricky = fc.constantFrom(...'"&\'<>%2fe \n\u00a0\u202f\u2212\u0301\u0306\u0653\u3099\u11a8иاか가😀');
const texts = fc.string({ unit: fc.oneof(tricky, tricky, fc.string({ unit: 'binary', maxLength: 1 })) });

it.each(PAIRS)('encodes %s as the plain rule does, for any text', (_, fast, plain) => {
  fc.assert(
    fc.property(texts, (text) => fast(text) === plain(text)),
    { seed: 5, numRuns: 2000 },
  );
});

it.each(PAIRS)('encodes %s as the plain rule does, for every code unit after a letter', (_, fast, plain) => {
  const differing = [];
  for (let unit = 0; unit <= 0xffff; unit++) {
    const character = String.fromCharCode(unit);
    const text = ['e', 'и', 'ا', 'か', '가', ''].map((letter) => letter + character).join('');
    if ([text, `e${character}e`].some((each) => fast(each) !== plain(each))) differing.push(unit);
  }
  expect(differing).toEqual([]);
});

it('reads the commonest scheme as it reads that scheme in capitals', () => {
  const starts = fc.constantFrom('https:', 'https', 'httpsx:', 'http:', ' https:');
  fc.assert(
    fc.property(starts, texts, (start, rest) => schemeOf(start + rest) === schemeOf(start.toUpperCase() + rest)),
    { seed: 5 },
  );
});

it('takes for a plain word only what no encoding of a URL changes', () => {
  const words = Array.from({ length: 0x10000 }, (_, unit) => `a${String.fromCharCode(unit)}`).filter(isPlainWord);
  expect(words).toHaveLength(66);
  for (const encode of [tidyUrl, encodeUrlComponent, encodeForCssUrl, escapeHtml])
    expect(words.map((word) => encode(word))).toEqual(words);
  expect(words.join('')).not.toMatch(/[/?#%]/);
});

it('finds no fault of the host in whatever follows a subdomain and its written domain', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aaa1..-@:/?#\\'), maxLength: 6 });
  const rest = fc.array(fc.record({ text, isValue: fc.boolean() }));
  fc.assert(
    fc.property(text, text, rest, (name, domain, more) => {
      const start = [
        { text: 'https://', isValue: false },
        { text: name, isValue: true },
      ];
      fc.pre(isSubdomain(start) && isDomainEnd(domain));
      expect(hostFaultOf([...start, { text: domain, isValue: false }, ...more])).toBeUndefined();
    }),
    { seed: 5, numRuns: 300 },
  );
});
