import type { PseudoLocale } from './locales.js';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýžÅƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ';
const WORD = /\p{L}[\p{L}\p{M}]*/gu;
const LETTER = /\p{L}\p{M}*/gu;
/** Of a word with the space after it. */
const GROWTH = 1 / 3;

/** Makes prose look translated, and leaves it readable. */
export function disguise(prose: string, locale: PseudoLocale): string {
  return prose.replace(WORD, locale === 'en-XA' ? accented : mirrored);
}

/** Grows by its vowels, or by any letter where it has no Latin vowel. */
function accented(word: string): string {
  const letters = word.match(LETTER) ?? [];
  const hasVowel = /[aeiouy]/i.test(word);
  const grows = (letter: string): boolean => !hasVowel || /[aeiouy]/i.test(letter);
  let places = letters.filter(grows).length;
  let extra = Math.round((letters.length + 1) * GROWTH);
  return letters
    .map((letter) => {
      const repeats = grows(letter) ? Math.ceil(extra / places--) : 0;
      extra -= repeats;
      return (ACCENTED[PLAIN.indexOf(letter)] ?? letter).repeat(1 + repeats);
    })
    .join('');
}

/** An override turns the letters round. The marks make what stands next to the word flow right to left too. */
function mirrored(word: string): string {
  return `\u200f\u202e${word}\u202c\u200f`;
}
