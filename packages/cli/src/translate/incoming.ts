/** Groups a file's units by the template that they translate. */
import type { Inventory, TemplateRecord } from '@barbershop/core';
import { canonicalLocale } from '@barbershop/core/syntax';
import { labelOf } from '@barbershop/core/tools';
import { Failure, wrongCall } from '../terminal/failure.js';
import { type IncomingUnit, isBlank } from './files/unit.js';
import { hasText } from './originals.js';
import { brief } from './text/compare.js';
import { fingerprintOf, parseUnitId, type UnitName } from './unit-id.js';

export interface ImportOptions {
  /** Canonical. */
  readonly locale?: string | undefined;
  readonly includeUnfinished?: boolean | undefined;
}

/** The translated units of one template in one locale. */
export interface IncomingTemplate {
  readonly original: TemplateRecord;
  readonly locale: string;
  readonly units: (UnitName & { readonly unit: IncomingUnit })[];
}

interface GroupedUnits {
  readonly incoming: IncomingTemplate[];
  readonly unknownIds: string[];
  readonly skipped: { untranslated: number; fuzzy: number; obsolete: number };
  /** How many of the skipped have a text, and were skipped for their state alone. */
  readonly unfinished: number;
  /** How many of the untranslated have had their source typed over. */
  readonly overtyped: number;
}

export function groupUnits(inventory: Inventory, units: readonly IncomingUnit[], options: ImportOptions): GroupedUnits {
  const templates = new Map(inventory.templates.map((each) => [labelOf(each), each]));
  const incoming = new Map<string, IncomingTemplate>();
  const locales = new Map<string | undefined, string>();
  const unknownIds: string[] = [];
  const skipped = { untranslated: 0, fuzzy: 0, obsolete: 0 };
  let unfinished = 0;
  let overtyped = 0;
  for (const unit of units) {
    const name = parseUnitId(unit.id);
    const original = name && templates.get(labelOf({ ...name, locale: inventory.defaultLocale }));
    if (unit.state === 'obsolete') skipped.obsolete++;
    else if (!name || !original || !hasText(original, name.field)) unknownIds.push(unit.id);
    else if (isBlank(unit.target)) {
      skipped.untranslated++;
      if (isOvertyped(unit, name, original.fields[name.field] ?? '')) overtyped++;
    } else if (unit.state !== 'translated' && !options.includeUnfinished) {
      skipped[unit.state]++;
      unfinished++;
    } else {
      const locale = locales.get(unit.language) ?? localeOf(unit.language, options.locale, inventory.defaultLocale);
      locales.set(unit.language, locale);
      const key = labelOf({ ...original, locale });
      const template = incoming.get(key) ?? { original, locale, units: [] };
      incoming.set(key, template);
      template.units.push({ ...name, unit });
    }
  }
  return { incoming: [...incoming.values()], unknownIds, skipped, unfinished, overtyped };
}

/** An XLIFF export has no targets, so someone without a translation tool may well write in the source. */
function isOvertyped({ isXml, source }: IncomingUnit, { fingerprint }: UnitName, original: string): boolean {
  if (!isXml || fingerprint !== fingerprintOf(original)) return false;
  const words = source.flatMap((part) => (typeof part === 'string' ? (part.match(/\p{L}+/gu) ?? []) : []));
  return words.some((word) => !original.includes(word));
}

function localeOf(spelling: string | undefined, flag: string | undefined, defaultLocale: string): string {
  const stated = spelling === undefined ? undefined : canonicalLocale(spelling);
  const locale = flag ?? stated;
  if (locale === undefined) {
    if (spelling === undefined) throw wrongCall('The file does not name its language. Give it with --locale.');
    throw new Failure(`The file's language "${brief(spelling)}" is no language tag. Give one with --locale.`);
  }
  // A tool that was never told the language writes the source's.
  if (stated && stated !== defaultLocale && stated.split('-')[0] !== locale.split('-')[0])
    throw wrongCall(`The file is in ${stated}, and --locale says ${locale}`);
  if (locale === defaultLocale)
    throw wrongCall(`${locale} is the default locale, which is translated from. Give another with --locale.`);
  return locale;
}
