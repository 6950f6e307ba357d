/** Finds UTF-8 that was read in another character set, and keeps quiet on „Gruß“, « été », “IRMÃ” and Úžasný. */
import { spanOf, type TextFinding } from './text-finding.js';

/** What Windows-1252 shows for the bytes 80 to 9F. Latin-1 shows the control characters of those numbers. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
const NEXT = `[\u0080-\u00bf${WINDOWS_1252}]`;
const WESTERN = `(?:[Â-ß]${NEXT}|[à-ï]${NEXT}{2}|[ð-ô]${NEXT}{3})+`;
/** Windows-1251 shows each Russian letter as Р or С and a sign. */
const CYRILLIC = '(?:[РС][\u00a0-\u00bbЁ-Џё-џҐґ\u2013-\u2122]){3,}|вЂ[™њќ“”¦]';
const MAC_ROMAN = '‚Ä[ôúùìî¶]|√[©®†°§∂ºü±ß≥≠]';
const GARBLED = new RegExp(`(${WESTERN})|${CYRILLIC}|${MAC_ROMAN}|\ufffd+`, 'g');
const SIGN = new RegExp(`[Â-ô]${NEXT}|[РС√Ђ‚\ufffd]`);
/** One letter, then what may follow a letter in sound text. */
const PLAUSIBLE = /^.[\u00a0\u00ad«»‹›‘’“”„…–—•·®™©°¹²³ºª´†ŠšŽžŒœ]+$/;

export function findGarbled(text: string): TextFinding[] {
  if (!SIGN.test(text)) return [];
  const findings: TextFinding[] = [];
  for (const match of text.matchAll(GARBLED)) {
    const [mark, western] = match;
    const meant = western && decoded(western);
    if (western && (!meant || isSound(western, text.charAt(match.index - 1)))) continue;
    const isLost = mark.startsWith('\ufffd');
    const message = isLost
      ? 'U+FFFD stands where a character was lost'
      : `"${mark.slice(0, 24)}" looks like UTF-8 that was read in another character set`;
    const hint = meant
      ? `did you mean "${[...meant].slice(0, 12).join('')}"? Save the original again as UTF-8`
      : `${isLost ? 'type the character again, or ' : ''}save the original again as UTF-8`;
    findings.push({ code: 'garbled-text', message, span: spanOf(match), hint });
  }
  return findings;
}

function isSound(mark: string, before: string): boolean {
  if (!PLAUSIBLE.test(mark)) return false;
  // These lead the commonest mojibake, and in sound text they end only a word in capitals.
  if (/^[ÂÃ]/.test(mark)) return /\p{Lu}/u.test(before);
  return !(/^\p{Lu}/u.test(mark) && /\p{Ll}/u.test(before));
}

/** Undefined if the bytes are no UTF-8. */
function decoded(mark: string): string | undefined {
  const byteOf = (shown: string): number => (shown > 'ÿ' ? 0x80 + WINDOWS_1252.indexOf(shown) : shown.charCodeAt(0));
  try {
    return decodeURIComponent(mark.replace(/./g, (shown) => `%${byteOf(shown).toString(16)}`));
  } catch {
    return undefined;
  }
}
