/** The tables and notes of a report, as text. Long ones are cut; the JSON format has every row. */

import { labelOf } from '@barbershop/core/tools';
import { listed } from '../terminal/counts.js';
import type { Coverage, Report, Size } from './report.js';
import { offendersOf } from './report-text.js';
import { largestFirst } from './sizes.js';

const MAX_ROWS = 20;

type Row = readonly (string | number)[];

interface Section {
  readonly title: string;
  readonly lines: readonly string[];
}

export function sectionsOf({ coverage, sizes, notes }: Report): Section[] {
  const sms = sizes.filter((size) => size.sms).sort(largestFirst);
  const oversize = sizes.filter(({ isOver }) => isOver).sort(largestFirst);
  const wide = sms.filter((size) => size.sms?.encoding === 'UCS-2').length;
  return [
    {
      title: 'Locale coverage',
      lines: table(['Locale', 'Translated', 'Stale', 'Missing', ''], coverage.map(coverageRow), Infinity),
    },
    {
      title: `SMS segments (${wide} of ${sms.length} in UCS-2)`,
      lines: table(['Template', 'Field', 'Sample', 'Segments', 'Encoding', 'Forced by'], tellingFirst(sms).map(smsRow)),
    },
    {
      title: 'Oversize fields',
      lines: table(['Template', 'Field', 'Sample', 'Size', 'Limit', ''], oversize.map(oversizeRow)),
    },
    { title: 'Notes', lines: [...notes.slice(0, MAX_ROWS).map(({ message }) => message), ...rest(notes, MAX_ROWS)] },
  ].filter(({ lines }) => lines.length > 0);
}

/** Where rows are cut, locales take turns: else a script that always needs UCS-2 hides a stray quote in another. */
function tellingFirst(largest: readonly Size[]): readonly Size[] {
  if (largest.length <= MAX_ROWS) return largest;
  const turns = new Map<string, number>();
  const ranked = largest.map((size) => {
    const turn = turns.get(size.locale) ?? 0;
    turns.set(size.locale, turn + 1);
    const isPlain = size.sms?.segments === 1 && size.sms.encoding === 'GSM-7';
    return { size, turn: isPlain ? largest.length : turn };
  });
  return ranked.sort((a, b) => a.turn - b.turn).map(({ size }) => size);
}

function coverageRow({ locale, translated, stale, missing, untranslated = [] }: Coverage): Row {
  const gaps = Object.entries({ stale, missing, 'partly untranslated': untranslated }).filter(
    ([, tokens]) => tokens.length > 0,
  );
  const named = gaps.map(([kind, tokens]) => `${kind}: ${listed(tokens, 3)}`);
  return [locale, translated, stale.length, missing.length, named.join('; ')];
}

function subjectOf(size: Size): Row {
  const { document, field, sample, theme } = size;
  return [labelOf(size), `${document}.${field}`, theme === undefined ? sample : `${sample} (${theme})`];
}

function smsRow(size: Size): Row {
  const { sms } = size;
  return [...subjectOf(size), ...(sms ? [sms.segments, sms.encoding, offendersOf(sms)] : [])];
}

function oversizeRow(size: Size): Row {
  const { sms, bytes, maxBytes = Infinity } = size;
  const figures =
    sms && bytes <= maxBytes ? [sms.segments, sms.maxSegments ?? 0, 'segments'] : [bytes, maxBytes, 'bytes'];
  return [...subjectOf(size), ...figures];
}

/** Numbers stand to the right of their column. */
function table(heads: Row, rows: readonly Row[], most: number = MAX_ROWS): string[] {
  if (rows.length === 0) return [];
  const shown = [heads, ...rows.slice(0, most)];
  const widths = heads.map((_, column) => Math.max(...shown.map((row) => String(row[column]).length)));
  const padded = (cell: string | number, column: number): string =>
    String(cell)[typeof rows[0]?.[column] === 'number' ? 'padStart' : 'padEnd'](widths[column] ?? 0);
  return [...shown.map((row) => row.map(padded).join('  ').trimEnd()), ...rest(rows, most)];
}

function rest({ length }: readonly unknown[], most: number): string[] {
  return length > most ? [`and ${length - most} more, which --format json lists`] : [];
}
