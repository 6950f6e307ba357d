import { type Diagnostic, type Document, type Field, measureSms, type TemplateRecord } from '@barbershop/core';
import { labelOf } from '@barbershop/core/tools';
import type { Size, SmsSize } from './report.js';
import { MOST_BLAMED, offendersOf } from './report-text.js';

export interface RenderedSample {
  readonly sample: string;
  readonly theme: string | undefined;
  readonly document: Readonly<Record<string, string | undefined>>;
}

/** For each field whose size matters, its largest among these renders. */
export function sizesOf(
  template: TemplateRecord,
  { name, fields }: Document,
  renders: readonly RenderedSample[],
): Size[] {
  const { token, locale, version } = template;
  return Object.entries(fields).flatMap(([field, limits]) => {
    if (limits.encoding !== 'sms' && limits.maxBytes === undefined) return [];
    const sizes = new Map<string, Size>();
    for (const { sample, theme, document } of renders) {
      const text = document[field];
      if (text === undefined || sizes.has(text)) continue;
      sizes.set(text, {
        token,
        locale,
        version,
        document: name,
        field,
        sample,
        theme,
        ...measure(text, limits, locale),
      });
    }
    return [...sizes.values()].sort(largestFirst).slice(0, 1);
  });
}

function measure(text: string, limits: Field, locale: string): Pick<Size, 'bytes' | 'maxBytes' | 'sms' | 'isOver'> {
  const { encoding, maxBytes, maxSegments } = limits;
  const bytes = Buffer.byteLength(text);
  const sms = encoding === 'sms' ? smsSizeOf(text, maxSegments, locale) : undefined;
  const isOver = bytes > (maxBytes ?? Infinity) || (sms?.segments ?? 0) > (maxSegments ?? Infinity);
  return { bytes, maxBytes, sms, isOver };
}

function smsSizeOf(text: string, maxSegments: number | undefined, locale: string): SmsSize {
  const { encoding, segments, offenders } = measureSms(text);
  const named = offenders.map((character) => ({ character, codePoints: [...character].map(codePointOf) }));
  return {
    encoding,
    segments,
    maxSegments,
    offenders: named,
    ...(needsUcs2(text, offenders, locale) && { isInherent: true }),
  };
}

function needsUcs2(text: string, offenders: readonly string[], locale: string): boolean {
  const foreign = new Set(offenders.filter((character) => /\p{L}/u.test(character)));
  if (foreign.size > 2 && new Intl.Locale(locale).maximize().script !== 'Latn') return true;
  if (foreign.size <= MOST_BLAMED) return false;
  const letters = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment).filter((each) =>
    /\p{L}/u.test(each),
  );
  return letters.filter((letter) => foreign.has(letter)).length > letters.length / 4;
}

function codePointOf(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

export function largestFirst(a: Size, b: Size): number {
  const isWide = ({ sms }: Size): number => Number(sms?.encoding === 'UCS-2');
  const bySegments = (b.sms?.segments ?? 0) - (a.sms?.segments ?? 0);
  return Number(b.isOver) - Number(a.isOver) || bySegments || isWide(b) - isWide(a) || b.bytes - a.bytes;
}

/** A warning for each oversize field, unless the build has found its fixed text too long already. */
export function tooLong(
  sizes: readonly Size[],
  templates: readonly TemplateRecord[],
  built: readonly Diagnostic[],
): Diagnostic[] {
  const keyOf = (about: Size | Diagnostic): string => `${labelOf(about)} ${about.field}`;
  const said = new Set(built.filter(({ code }) => code === 'too-long').map(keyOf));
  const byLabel = new Map(templates.map((template) => [labelOf(template), template]));
  return sizes
    .filter((size) => size.isOver && !said.has(keyOf(size)))
    .map((size) => {
      const { token, locale, version, document, field, sample, theme } = size;
      const inputs = `the sample "${sample}"${theme === undefined ? '' : ` and the theme "${theme}"`}`;
      const message = `With ${inputs}, the field "${field}" of "${document}" takes ${excessOf(size)}`;
      const place = byLabel.get(labelOf(size))?.locate?.({ field });
      return { code: 'too-long', severity: 'warning', message, token, locale, version, field, ...place };
    });
}

function excessOf({ bytes, maxBytes, sms }: Size): string {
  if (!sms || bytes > (maxBytes ?? Infinity)) return `${bytes} bytes, over the ${maxBytes} allowed`;
  const cause = sms.offenders.length > 0 ? ` (forced by ${offendersOf(sms)})` : '';
  return `${sms.segments} segments in ${sms.encoding}${cause}, over the ${sms.maxSegments} allowed`;
}
