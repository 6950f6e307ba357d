import { graphemesOf } from '../format/graphemes.js';
import type { EncodingDefinition } from './definition.js';

export const smsEncoding: EncodingDefinition = { escape: 'none', formatted: plainPunctuation, finish: finishSms };

/** GSM-7 has one dash and one apostrophe. */
function plainPunctuation(text: string): string {
  return text.replace(/[\u2010-\u2015]/g, '-').replace(/[\u2019\u02bc]/g, "'");
}

/** The default alphabet of 3GPP TS 23.038, then its extension table, whose characters take two places. */
const GSM = /^[\n\r -_a-z¡£¤¥§¿ÄÅÆÇÉÑÖØÜßàäåæèéìñòöøùüΓΔΘΛΞΠΣΦΨΩ\f{|}~€]*$/;
const GSM_EXTENSION = '\f[\\]^{|}~€';

/** Places in a lone message, and in each part of a longer one, where a header takes some. */
const CAPACITY = { 'GSM-7': [160, 153], 'UCS-2': [70, 67] } as const;

/**
 * Anything but the characters that finishing leaves alone whatever their neighbours: Latin, Cyrillic, Arabic letters,
 * common punctuation, currency signs, kana, Han and Hangul syllables.
 */
const MAY_CHANGE =
  /[^\n\r -~\u00a1-\u02ff\u0400-\u0482\u0621-\u064a\u2010-\u2027\u20a0-\u20bf\u3001\u3002\u3041-\u3096\u30a1-\u30fc\u4e00-\u9fff\uac00-\ud7a3]/;

/** `Intl` puts no-break spaces and a true minus in numbers. One of them would cut a segment from 160 places to 70. */
export function finishSms(text: string): string {
  if (!MAY_CHANGE.test(text)) return text;
  const spaced = text.replace(/[\u00a0\u2007\u2009\u202f]/g, ' ').replaceAll('\u2212', '-');
  if (!MAY_CHANGE.test(spaced)) return spaced;
  return spaced
    .split(/(?<=\p{M})(\p{M}{31})/u) // Sorting a run of accents is quadratic, and no language has one this long.
    .map((piece) => piece.normalize('NFC'))
    .join('');
}

export interface SmsMeasure {
  readonly encoding: 'GSM-7' | 'UCS-2';
  /** How many messages the carrier bills. */
  readonly segments: number;
  /** The characters that force UCS-2, each once, in the order met. */
  readonly offenders: readonly string[];
}

/** How a text would go out as an SMS. No character is split between two segments. */
export function measureSms(text: string): SmsMeasure {
  const encoding = GSM.test(text) ? 'GSM-7' : 'UCS-2';
  const characters = graphemesOf(text).flatMap((grapheme) => (grapheme === '\r\n' ? ['\r', '\n'] : grapheme));
  const sizes = characters.map((character) =>
    encoding === 'GSM-7' && GSM_EXTENSION.includes(character) ? 2 : character.length,
  );
  const [alone, inPart] = CAPACITY[encoding];
  const capacity = sizes.reduce((sum, size) => sum + size, 0) <= alone ? alone : inPart;
  let segments = 1;
  let used = 0;
  for (const size of sizes) {
    if (used > 0 && used + size > capacity) [segments, used] = [segments + 1, 0];
    used += size;
  }
  return { encoding, segments, offenders: [...new Set(characters)].filter((character) => !GSM.test(character)) };
}
