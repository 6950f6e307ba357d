/** A text for every locale, or one for each. A template takes the closest to its own locale. */
export type LocalizedText = string | { readonly [locale: string]: string };

/** A look that is chosen per render. The first one installed is the default, and supplies what others leave out. */
export interface Theme {
  readonly name: string;
  /** Read as `{{@theme.name}}`, and encoded like any value. Themes that differ only here add no build work. */
  readonly tokens?: { readonly [name: string]: string | number };
  /** Included as `{{>name}}`. */
  readonly partials?: { readonly [name: string]: LocalizedText };
  /** By document, then field. The template's own text goes where `{{>content}}` stands. */
  readonly layouts?: { readonly [document: string]: { readonly [field: string]: LocalizedText } };
}

/**
 * @example
 * defineTheme({ name: 'acme', tokens: { brand: '#00a862' }, layouts: { email: { html: '<body>{{>content}}</body>' } } });
 */
export function defineTheme(theme: Theme): Theme {
  return theme;
}
