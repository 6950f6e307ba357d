import { memoize } from '../cache/memoize.js';

/** Longer than any real tag. */
const MAX_TAG_LENGTH = 100;

/** The BCP 47 form of a tag in any spelling (`en_US`, `EN-us`, `en_US.UTF-8`), or undefined if it is garbled. */
export const canonicalTag: (spelling: string) => string | undefined = /* @__PURE__ */ memoize(
  1024,
  (spelling: string) => {
    if (spelling.length > MAX_TAG_LENGTH) return undefined;
    const tag = respelled(spelling.trim().toLowerCase());
    if (!/^[a-z]{2,3}(-[a-z\d]{1,8})*$/.test(tag)) return undefined;
    try {
      return Intl.getCanonicalLocales(tag)[0];
    } catch {
      return undefined;
    }
  },
);

/** The POSIX modifiers that name a script. Others are variants, or like `@euro` are left out of the tag. */
const MODIFIER_SCRIPTS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['latin', 'latn'],
  ['iqtelif', 'latn'],
  ['cyrillic', 'cyrl'],
  ['devanagari', 'deva'],
]);

/** Puts the parts of a lower-case POSIX, Java or Android name in BCP 47's order. */
function respelled(name: string): string {
  // POSIX: `sr_RS.UTF-8@latin`.
  const modifierScript = MODIFIER_SCRIPTS.get(/@([a-z]+)/.exec(name)?.[1] ?? '');
  const tag = name
    .replace(/[.@].*/s, '')
    // Android: `b+sr+Latn` and `en-rGB`.
    .replace(/^b\+(.*)/, (_, subtags: string) => subtags.replaceAll('+', '-'))
    .replaceAll('_', '-')
    .replace(/^([a-z]{2,3})-r([a-z]{2}|\d{3})$/, '$1-$2')
    // Java's two variants that BCP 47 forbids. The extension after them says the same.
    .replace(/^(ja-jp|th-th)-(?:jp|th)(?=-#|$)/, '$1')
    // Java writes the script and the extensions last: `sr_RS_#Latn`, `sr__#Latn`, `de_DE_#u-co-phonebk`.
    .replace(/^([a-z]+)([^#]*?)-{1,2}#(?:([a-z]{4})\b-?)?(.*)/, (_, language, region, script, extensions) =>
      [language, script, region.slice(1), extensions].filter(Boolean).join('-'),
    );
  const variant = /@(?!cjk)([a-z]{5,8})(?=\.|$)/.exec(name)?.[1];
  if (variant && !modifierScript && !tag.split('-').includes(variant)) {
    return tag.replace(/(?=-[a-z\d]-)|$/, `-${variant}`);
  }
  // A script that is spelled out wins over the modifier.
  return modifierScript ? tag.replace(/^[a-z]+\b(?!-[a-z]{4}\b)/, `$&-${modifierScript}`) : tag;
}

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
