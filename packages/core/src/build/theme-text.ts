import { Source } from '../check/source.js';
import { canonicalTag } from '../format/locale-tag.js';
import { isObject } from '../model/shape.js';
import { closestTo, firstPlain } from '../resolve/locale-resolvers.js';
import type { Syntax } from '../syntax/tree.js';

/** By canonical locale. A text for every locale stands under the empty key. */
type Texts = ReadonlyMap<string, string>;

/** Gives the texts of a partial or layout, or says what is wrong with it. */
export function readTexts(given: unknown): Texts | string {
  if (typeof given === 'string') return new Map([['', given]]);
  const entries = isObject(given) ? Object.entries(given) : [];
  const texts = new Map<string, string>();
  for (const [spelling, text] of entries) {
    const locale = canonicalTag(spelling);
    if (locale === undefined) return `has the key "${spelling}", which is no locale`;
    if (typeof text !== 'string') return `needs a text for "${spelling}"`;
    if (texts.has(locale)) return `has two texts for ${locale}`;
    texts.set(locale, text);
  }
  return texts.size > 0 ? texts : 'must be a text, or a map from locale to text';
}

/** A partial or a layout. Themes that have equal ones share one, so that it is parsed and checked once. */
export class ThemeText {
  readonly #sources = new Map<Syntax, Map<string, Source>>();
  readonly #chosen = new Map<string, string>();

  constructor(
    readonly id: number,
    private readonly label: string,
    private readonly texts: Texts,
  ) {}

  /** The text closest to the template's locale, else to the default locale, else the first. */
  sourceFor(locale: string, defaultLocale: string, syntax: Syntax): Source {
    const key = this.#choose(locale, defaultLocale);
    const sources = this.#sources.get(syntax) ?? new Map<string, Source>();
    this.#sources.set(syntax, sources);
    const source =
      sources.get(key) ?? new Source(this.texts.get(key) ?? '', syntax, key ? `${this.label} (${key})` : this.label);
    sources.set(key, source);
    return source;
  }

  #choose(locale: string, defaultLocale: string): string {
    if (this.texts.has('')) return '';
    const locales = [...this.texts.keys()];
    const asked = `${locale} ${defaultLocale}`;
    const chosen =
      this.#chosen.get(asked) ??
      closestTo(locale, locales) ??
      closestTo(defaultLocale, locales) ??
      firstPlain(locales) ??
      '';
    this.#chosen.set(asked, chosen);
    return chosen;
  }
}
