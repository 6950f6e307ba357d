import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/location.js';
import type { DataFields } from './data-types.js';
import type { FilePlace } from './template-record.js';

/** A text for every locale, or one for each. A template takes the closest to its own locale. */
export type LocalizedText = string | { readonly [locale: string]: string };

/** A look that is chosen per render. The first one installed is the default, and supplies what others leave out. */
export interface Theme {
  readonly name: string;
  /** Read as `{{@theme.name}}`, and encoded like any value. Themes that differ only here add no build work. */
  readonly tokens?: { readonly [name: string]: string | number };
  /** Included as `{{>name}}`. */
  readonly partials?: { readonly [name: string]: LocalizedText };
  /** Words for translators, by name and then by locale. Included as `{{>name}}`, and written in Mustache. */
  readonly phrases?: { readonly [name: string]: LocalizedText };
  /** Called as `{{>name argument=value}}`, or with content as `{{#>name}}…{{/name}}`. Written in Mustache. */
  readonly components?: { readonly [name: string]: Component };
  /** By document, then field. The template's own text goes where `{{>content}}` stands. */
  readonly layouts?: { readonly [document: string]: { readonly [field: string]: LocalizedText } };
  /** Set by a loader, so that diagnostics point into the file. */
  readonly locate?: ((part: ThemePart) => FilePlace) | undefined;
  /** Set by a loader: what looks wrong in the files, for `check()` to report. */
  readonly warnings?: readonly Diagnostic[] | undefined;
}

/** A partial with declared arguments. Its content goes where `{{>content}}` stands. */
export interface Component {
  readonly args?: DataFields | undefined;
  readonly text: LocalizedText;
}

/** A place in a theme, or a stretch of the text there. */
export interface ThemePart {
  /** The keys that lead to it, as in `['layouts', 'email', 'html']` or `['phrases', 'footer', 'de']`. A locale is canonical. */
  readonly path: readonly string[];
  readonly span?: Span | undefined;
}

/**
 * @example
 * defineTheme({ name: 'acme', tokens: { brand: '#00a862' }, layouts: { email: { html: '<body>{{>content}}</body>' } } });
 */
export function defineTheme(theme: Theme): Theme {
  return theme;
}
