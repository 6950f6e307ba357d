import fc from 'fast-check';
import { SegmentedMessage } from 'sms-segments-calculator';
import { expect, it } from 'vitest';
import { measureSms } from './sms.js';

function expectAgreement(text) {
  const peer = new SegmentedMessage(text);
  expect(measureSms(text)).toEqual({
    encoding: peer.encodingName,
    segments: peer.segmentsCount,
    offenders: [...new Set(peer.getNonGsmCharacters())],
  });
}

it('knows the same alphabet as sms-segments-calculator', () => {
  for (let code = 0; code < 0x400; code++) expectAgreement(String.fromCharCode(code));
});

it.each([
  ['GSM-7', ['a', ' ', 'é', '€', '{', '\\', '\f', '\n', '\r\n']],
  ['UCS-2', ['a', '€', '\r\n', 'ç', '’', '中', '😀', '🇵🇱', '👍🏽', '👨‍👩‍👧', 'e\u0301', '❤️']],
])('counts %s segments as sms-segments-calculator does', (_, characters) => {
  const run = fc
    .tuple(fc.constantFrom(...characters), fc.integer({ min: 1, max: 80 }))
    .map(([text, n]) => text.repeat(n));
  fc.assert(
    fc.property(fc.array(run, { maxLength: 6 }), (runs) => expectAgreement(runs.join(''))),
    { seed: 1, numRuns: 150 },
  );
});

it.each([
  ['a', [0, 160, 161, 306, 307]],
  ['€', [80, 81, 152, 153]],
  ['ж', [70, 71, 134, 135]],
  ['😀', [35, 36, 66, 67]],
])('agrees where a run of %s fills a segment', (character, counts) => {
  for (const count of counts) expectAgreement(character.repeat(count));
});
