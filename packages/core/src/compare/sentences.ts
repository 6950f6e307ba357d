/** Finds words that were left in the original's language, and keeps quiet on names, brands and codes. */
import { writtenLanguage } from '../format/locale-tag.js';
import { brief, type TextFormat, type TranslationFinding } from './finding.js';
import { ADDRESS, ATTRIBUTE, HIDDEN, TAG } from './markup.js';
import { keptByFormat, type Reading, VALUE } from './reading.js';

const INLINE = /^(?:a|b|i|u|s|em|strong|span|small|su[bp]|bd[io]|font|code|mark)$/i;
const BREAK = /[\f|"]|\n|(?<=[.!?])\s|(?<=[。！？])/;
/** An address, a file's name, an identifier or a code. */
const CODE = /[\d@_/\\=#%]|\w[.:]\w|\p{Ll}\p{Lu}/u;
/** Capitals cannot tell these from a name, and other languages have not borrowed them. */
const ENGLISH =
  /^(?:hello|dear|thanks|thank|welcome|regards|sincerely|cheers|unsubscribe|your|you|please|confirm|verify|receipt|invoice|here|now|rights)$/i;
/** Within names, as in "Bank of America" and "Rua da Prata". */
const PARTICLE = /^(?:and|the|for|von|van|der|den|del|des|dos|das|und|inc|ltd|llc|plc)$/;
const CASELESS = /\p{Lo}/gu;

/** Pseudo-locales change their words when they are parsed. */
export function areOtherLanguages(from: string, to: string): boolean {
  return writtenLanguage(from) !== writtenLanguage(to) && !/-X[ABC]\b/.test(to);
}

function sentencesOf({ text, literals }: Reading, format: TextFormat): ReadonlySet<string> {
  const read = [...literals];
  const withoutTag = (_: string, _slash: string, name: string, attributes: string): string => {
    for (const [, key = '', double, single] of attributes.matchAll(ATTRIBUTE))
      if (/^(?:alt|title|aria-label|placeholder)$/i.test(key)) read.push(double ?? single ?? '');
    return INLINE.test(name) ? '' : '\f';
  };
  let words = format === 'markdown' ? text.replace(/```.*?```|`[^`\n]*`|\]\([^()\s]*\)/gs, ' ') : text;
  if (format === 'html') words = words.replace(/[\r\n]+/g, ' ');
  if (format !== 'text')
    words = words
      .replace(HIDDEN, '')
      .replace(TAG, withoutTag)
      .replace(/<!--|-->|<?!?\[(?:end)?if[^\]]*\]>?|<[!?][^<>]*>|&#?\w+;/g, ' ');
  return new Set([...words.split(BREAK), ...read].map((each) => each.replace(/\s+/g, ' ').trim()));
}

function hasWords(sentence: string): boolean {
  const tokens = sentence.replace(ADDRESS, ' ').replace(VALUE, ' ').split(' ');
  const prose = tokens.filter((token) => !CODE.test(token) || /\p{Lo}/u.test(token)).join(' ');
  const words = prose.match(/\p{L}[\p{L}\p{M}'’-]*/gu) ?? [];
  if ((prose.match(CASELESS)?.length ?? 0) > 7 || words.some((word) => ENGLISH.test(word))) return true;
  if (/^Hi,? ⟦/.test(sentence)) return true;
  return words.length > 1 && words.some((word) => /^\p{Ll}.{2}/u.test(word) && !PARTICLE.test(word));
}

const originalSentencesOf = /* @__PURE__ */ keptByFormat(sentencesOf);

/** The same reading may stand for both, where a text is not translated at all. */
export function compareSentences(
  original: Reading,
  translation: Reading,
  format: TextFormat,
  from: string,
): TranslationFinding[] {
  const expected = originalSentencesOf(original, format);
  const found = original === translation ? expected : sentencesOf(translation, format);
  const [first, ...more] = [...found].filter((sentence) => expected.has(sentence) && hasWords(sentence));
  if (first === undefined) return [];
  const message = `has "${brief(first.replace(VALUE, '…'))}"${more.length > 0 ? ` and ${more.length} more` : ''} as in ${from}`;
  return [
    { code: 'untranslated', message, hint: 'translate it, or add {{! barber-ignore untranslated }}', breaks: false },
  ];
}
