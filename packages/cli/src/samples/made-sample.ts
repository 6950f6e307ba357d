import type { DataFields, DataType } from '@barbershop/core';
import { sampleOf } from '@barbershop/core/tools';

/** The `now` of a render that must be the same on every run. Made dates fall on the day after. */
export const SAMPLE_NOW = '2025-09-23T09:00:00Z';

/** A whole URL after a site would make no link. */
const PATH = '/r/8F3K2Q';

/** By the last word of a field's name. All are GSM-7, so that UCS-2 is never the sample's doing. */
const TEXTS: readonly (readonly [RegExp, unknown])[] = [
  [/\be ?mail( address)?$/, 'sandy@example.com'],
  [/\b(url|link|href|uri)$/, sampleOf('url')],
  [/\b(phone|mobile|tel)( number)?$/, '+12025550143'],
  [/\b(last ?4|last four)$/, '4242'],
  [/\bcurrency( code)?$/, 'USD'],
  [/\b(code|otp|pin)$/, '482913'],
  [/\b(id|number|ref|reference|token)$/, 'A-10482'],
  [/\b(first|given) name$/, 'Sandy'],
  [/\b(last name|family name|surname)$/, 'Winchester'],
  [/\b(company|merchant|store|shop|business|brand)( name)?$/, 'Corner Coffee'],
  [/\b(item|product|title)s?( name)?$/, 'Blue notebook'],
  [/\b(name|sender|recipient|customer|user|author|guest)s?$/, 'Sandy Winchester'],
  [/\b(address|street)$/, '12 Market Street'],
  [/\bcity$/, 'Springfield'],
  [/\bcolou?r$/, '#336699'],
  [/\b(amount|price|total)$/, '$42.50'],
];

/** Plain JSON of this type, the same every time. Optional fields are present, so that the most text shows. */
export function madeSample(fields: DataFields): Record<string, unknown> {
  return objectOf(fields, 0);
}

function objectOf(fields: DataFields, lists: number): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(fields).map(([name, type]) => [name, exampleOf(type, wordsOf(name), lists)]),
  );
}

/** A field's name may suggest a better value than its type's own sample. */
function exampleOf(type: DataType, words: string, lists: number): unknown {
  switch (type.kind) {
    case 'string':
    case 'unknown':
      return TEXTS.find(([pattern]) => pattern.test(words))?.[1] ?? `Sample ${words.replace(/[^a-z\d ]/g, '')}`.trim();
    case 'url':
      return /\bpath$/.test(words) ? PATH : sampleOf(type.kind);
    case 'integer':
      if (/\byear$/.test(words)) return 2025;
      return /\b(code|otp|pin|id)$/.test(words) ? 482913 : sampleOf(type.kind);
    case 'number':
      return /\b(rate|ratio|percent|percentage|share|discount)$/.test(words) ? 0.15 : sampleOf(type.kind);
    case 'enum':
      return type.members[0];
    case 'optional':
      return exampleOf(type.inner, words, lists);
    case 'object':
      return objectOf(type.fields, lists);
    case 'list':
      // Lists within lists would else double at each level.
      return Array.from({ length: lists < 2 ? 2 : 1 }, () => exampleOf(type.item, words, lists + 1));
    default:
      return sampleOf(type.kind);
  }
}

/** `firstName` and `first_name` give `first name`. */
function wordsOf(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[_-]+/g, ' ')
    .toLowerCase();
}
