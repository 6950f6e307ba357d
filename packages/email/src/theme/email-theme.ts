import { BarberError, type LocalizedText, type Theme } from '@barbershop/core';
import { overlayTheme } from '@barbershop/core/tools';
import { paletteOf } from './colors.js';
import { components } from './components.js';
import { HEADER, HTML_LAYOUT, htmlFooter, textLayout } from './layouts.js';
import { STYLES } from './styles.js';

/**
 * `tokens`, `partials`, `phrases`, `components` and `layouts` add to the theme's own, or replace them by name.
 * Its partials are `emailHeader`, `emailFooter` and `emailStyles`.
 */
export interface EmailThemeOptions extends Omit<Theme, 'locate' | 'warnings'> {
  /** Stands in the footer, and at the top as the logo's `alt` or in its place. */
  readonly company: string;
  /** Hex, `rgb()`, `hsl()` or a name. Buttons and links take the nearest shade that is readable. */
  readonly brand?: string | undefined;
  /** The image's URL, which may be `cid:`. */
  readonly logo?: string | undefined;
  /** In pixels. 32 by default. */
  readonly logoHeight?: number | undefined;
  /** As in `font-family`. The reader's system font by default. */
  readonly font?: string | undefined;
  /** May have several lines. */
  readonly address?: string | undefined;
  /** The first label is the phrase `footerLink1`, and its target the token of that name. */
  readonly links?: readonly { readonly label: LocalizedText; readonly href: string }[] | undefined;
  /** A sentence above the links: the phrase `footer`. */
  readonly footer?: LocalizedText | undefined;
  /** The names of the documents that get the layouts. `['email']` by default. */
  readonly documents?: readonly string[] | undefined;
}

/**
 * A finished look for the documents of `defineEmail`, with the components `button`, `panel`, `code`, `image` and `small`.
 * Themes that differ only in company, brand, logo, font, address and link targets share one build.
 *
 * @example
 * builder.installTheme(emailTheme({ name: 'house', company: 'Fernway', brand: '#1d4a38' }));
 */
export function emailTheme(options: EmailThemeOptions): Theme {
  // Each has a value, so that a tenant never shows what the default theme says of another company.
  const {
    company,
    brand = '#18181b',
    logo = '',
    logoHeight = 32,
    font = '-apple-system,BlinkMacSystemFont,Segoe UI,Roboto',
    address = '',
    links = [],
    footer = '',
    documents = ['email'],
    ...own
  } = options;
  const expect = (holds: boolean, what: string): void => {
    if (!holds)
      throw new BarberError([
        { severity: 'error', code: 'invalid-definition', message: `The theme "${own.name}" needs ${what}` },
      ]);
  };
  expect(typeof company === 'string' && company.trim() !== '', 'the name of a company');
  expect(Number.isInteger(logoHeight) && logoHeight > 0, 'a whole number of pixels as its logoHeight');
  expect(
    Array.isArray(documents) && documents.every((name) => typeof name === 'string'),
    'a list of names as its documents',
  );
  expect(
    Array.isArray(links) && links.every((link) => link?.label && typeof link.href === 'string'),
    'a list of { label, href } as its links',
  );
  paletteOf(String(own.tokens?.brand ?? brand));

  const named = links.map((link, index) => ({ ...link, name: `footerLink${index + 1}` }));
  const names = named.map(({ name }) => name);
  const targets = Object.fromEntries(named.map(({ name, href }) => [name, href]));
  const theme: Theme = {
    name: own.name,
    tokens: { company, brand, logo, logoHeight, font, address, ...targets },
    partials: { emailStyles: STYLES, emailHeader: HEADER, emailFooter: htmlFooter(names) },
    phrases: { footer, ...Object.fromEntries(named.map(({ name, label }) => [name, label])) },
    components: components(),
    layouts: Object.fromEntries(documents.map((name) => [name, { html: HTML_LAYOUT, text: textLayout(names) }])),
  };
  return overlayTheme(theme, own);
}
