import type { Included } from '../check/scope.js';
import { Source } from '../check/source.js';
import { canonicalTag } from '../format/locale-tag.js';
import { isObject } from '../model/shape.js';
import type { Theme, ThemePart } from '../model/theme.js';
import { closestTo, firstPlain } from '../resolve/locale-resolvers.js';
import { mustache } from '../syntax/mustache.js';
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

/** What a theme's text is, and where it stands. */
export interface ThemeTextOrigin extends Pick<Included, 'role' | 'args'> {
  readonly label: string;
  readonly path: ThemePart['path'];
  readonly locate: Theme['locate'];
}

/** A partial, a phrase, a component or a layout. Themes that have equal ones share one, so that it is parsed and checked once. */
export class ThemeText {
  readonly #sources = new Map<Syntax, Map<string, Source>>();
  readonly #chosen = new Map<string, string>();

  constructor(
    readonly id: number,
    readonly origin: ThemeTextOrigin,
    private readonly texts: Texts,
  ) {}

  /** The text closest to the template's locale, else to the default locale, else the first. */
  sourceFor(locale: string, defaultLocale: string, includerSyntax: Syntax): Source {
    const { role, label, path, locate } = this.origin;
    const syntax = role === 'partial' ? includerSyntax : mustache;
    const key = this.localeFor(locale, defaultLocale);
    const sources = this.#sources.get(syntax) ?? new Map<string, Source>();
    this.#sources.set(syntax, sources);
    const source =
      sources.get(key) ??
      new Source(
        this.texts.get(key) ?? '',
        syntax,
        key ? `${label} (${key})` : label,
        locate && ((span) => locate({ path: key ? [...path, key] : path, span })),
      );
    sources.set(key, source);
    return source;
  }

  /** Of the text that `sourceFor` gives. Empty if that is for every locale. */
  localeFor(locale: string, defaultLocale: string): string {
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
