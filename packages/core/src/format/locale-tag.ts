import { memoize } from '../cache/memoize.js';

/** Longer than any real tag. */
const MAX_TAG_LENGTH = 100;

/** The BCP 47 form of a tag in any spelling (`en_US`, `EN-us`, `en_US.UTF-8`), or undefined if it is garbled. */
export const canonicalTag: (spelling: string) => string | undefined = /* @__PURE__ */ memoize(
  1024,
  (spelling: string) => {
    if (spelling.length > MAX_TAG_LENGTH) return undefined;
    const tag = spelling
      .trim()
      .replace(/[.@].*/s, '')
      .replaceAll('_', '-');
    if (!/^[a-z]{2,3}(-[a-z\d]{1,8})*$/i.test(tag)) return undefined;
    try {
      return Intl.getCanonicalLocales(tag)[0];
    } catch {
      return undefined;
    }
  },
);

/** The language and its script, as in `zh-Hant` for `zh-TW`. Tags that agree here are read by the same people. */
export const writtenLanguage: (tag: string) => string = /* @__PURE__ */ memoize(1024, (tag: string) => {
  const { language, script } = new Intl.Locale(tag).maximize();
  return `${language}-${script ?? ''}`;
});

/** `Intl.Locale` tells the direction only on some engines, and by two different names. */
const RIGHT_TO_LEFT = /-(Arab|Aran|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg|Mand|Mend|Samr|Yezi)$/;

export function directionOf(tag: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT.test(writtenLanguage(tag)) ? 'rtl' : 'ltr';
}

/** For `Intl`, which would take the host's locale for a language that it does not know. */
export function intlLocales(tag: string): string[] {
  return [tag, 'en'];
}
