/** How a printed value is made fit for where it stands. */
export type Escape =
  | 'none'
  | 'html'
  | 'comment'
  | 'css'
  | 'cssAttribute'
  | 'component'
  | 'lines'
  | 'commentLines'
  | 'json'
  | 'scriptJson'
  | 'jsonLiteral'
  | 'omit'
  | { readonly url: UrlHost }
  | ((value: string) => string);

/** What a URL stands in, and so must be escaped for in turn. */
export interface UrlHost {
  readonly attribute: boolean;
  readonly css: boolean;
  /** Whether it is an image's source. */
  readonly image?: boolean;
}

/** What one encoding does to a field: to each value, and then to the whole text. */
export interface EncodingDefinition {
  /**
   * How each value is escaped. `byHtmlContext` and `byJsonContext` leave the choice to `check/html-placement.ts`, and a URL's escape
   * makes the whole field one URL.
   */
  readonly escape: Escape | 'byHtmlContext' | 'byJsonContext';
  /** Whether three braces skip the escape, silently or with a warning. By default they change nothing. */
  readonly raw?: 'allowed' | 'warned';
  /** Is given what `format`, `range` and `unit` print, whose punctuation is not the author's. */
  readonly formatted?: (text: string) => string;
  /** Is given the rendered text, with the template's own. */
  readonly finish?: (text: string) => string;
}
