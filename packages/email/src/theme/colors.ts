/** Makes readable colours of a brand's. That happens at render, so tenants that differ in `brand` share a build. */
import { BarberError, type EnumType, type ScalarType, type TemplateFunction, t } from '@barbershop/core';
import { type Colord, colord, extend } from 'colord';
import names from 'colord/plugins/names';

export const LIGHT = {
  page: '#f4f4f5',
  card: '#ffffff',
  panel: '#f4f4f5',
  rule: '#e4e4e7',
  heading: '#18181b',
  text: '#3f3f46',
  muted: '#62626b',
} as const;

export const DARK = {
  page: '#111113',
  card: '#1c1c1f',
  panel: '#29292d',
  rule: '#38383e',
  heading: '#fafafa',
  text: '#d9d9de',
  muted: '#a6a6af',
} as const;

const USES = ['link', 'button', 'buttonText', 'darkLink', 'darkButton', 'darkButtonText'] as const;

type Palette = Readonly<Record<(typeof USES)[number], string>>;

/** WCAG's level AA, for text and for the edge of a control. */
const TEXT_CONTRAST = 4.5;
const EDGE_CONTRAST = 3;
/** A light brand keeps its colour unless its button would vanish. The label is what must be read. */
const VISIBLE = 1.2;

const REMEMBERED = 10_000;
const palettes = new Map<string, Palette>();

/** Throws if `brand` is no opaque colour. */
export function paletteOf(brand: string): Palette {
  const known = palettes.get(brand);
  if (known) return known;
  const color = readColor(brand);
  const button = apartFrom(LIGHT.card, color, VISIBLE);
  const darkButton = apartFrom(DARK.card, color, EDGE_CONTRAST);
  const palette = {
    // Of the backgrounds that a link may have, a panel's is the closest to it.
    link: apartFrom(LIGHT.panel, color, TEXT_CONTRAST),
    button,
    buttonText: textOn(button),
    darkLink: apartFrom(DARK.panel, color, TEXT_CONTRAST),
    darkButton,
    darkButtonText: textOn(darkButton),
  };
  if (palettes.size >= REMEMBERED) palettes.clear();
  palettes.set(brand, palette);
  return palette;
}

/** `{{emailColor(@theme.brand, "link")}}` */
export function emailColor(): TemplateFunction<[ScalarType<'string'>, EnumType<keyof Palette>]> {
  return { args: [t.string(), t.enum(USES)], returns: t.string(), call: (brand, use) => paletteOf(brand)[use] };
}

function readColor(brand: string): Colord {
  extend([names]);
  const color = colord(String(brand).trim());
  if (color.isValid() && color.alpha() === 1) return color;
  const message = `Expected an opaque colour as the brand, found ${JSON.stringify(brand)}`;
  const hint = 'write it as "#1d4a38", "rgb(29, 74, 56)", "hsl(156, 44%, 20%)" or "teal", and in YAML in quotes';
  throw new BarberError([{ severity: 'error', code: 'invalid-definition', message, hint }]);
}

/** The nearest colour of the same hue that has that contrast with the background. */
function apartFrom(background: string, color: Colord, wanted: number): string {
  const step = colord(background).isLight() ? -0.01 : 0.01;
  let hex = color.toHex();
  for (let steps = 1; contrast(hex, background) < wanted; steps++) hex = color.lighten(step * steps).toHex();
  return hex;
}

/** Black is readable wherever white is not. */
function textOn(fill: string): string {
  return [LIGHT.card, LIGHT.heading].find((text) => contrast(text, fill) >= TEXT_CONTRAST) ?? '#000000';
}

/** Not colord's, which rounds. */
function contrast(a: string, b: string): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function luminance(hex: string): number {
  const { r, g, b } = colord(hex).toRgb();
  const linear = (value: number): number =>
    value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}
