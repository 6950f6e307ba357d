/** Groups a file's units by the template or theme that they translate. */

import { canonicalLocale } from '@barbershop/core/syntax';
import { brief } from '@barbershop/core/tools';
import { languageOf } from '../project/locale.js';
import type { Project } from '../project/project.js';
import { Failure, wrongCall } from '../terminal/failure.js';
import { type IncomingUnit, isBlank } from './files/unit.js';
import { type Match, matcherOf } from './match.js';
import { keptOf } from './memory.js';
import type { Owner } from './original-text.js';
import { ownersOf } from './owners.js';
import { readState, type State } from './state-file.js';
import { unitsOf, wholeOf } from './units.js';
import { wantedTexts } from './wanted.js';

export interface ImportOptions {
  /** Canonical. */
  readonly locale?: string | undefined;
  readonly includeUnfinished?: boolean | undefined;
}

/** The translated units of one template or theme in one locale. */
export interface IncomingTemplate {
  readonly owner: Owner;
  readonly state: State;
  readonly units: (Match & { readonly unit: IncomingUnit })[];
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

export function groupUnits(project: Project, units: readonly IncomingUnit[], options: ImportOptions): GroupedUnits {
  const { defaultLocale } = project.inventory;
  const languages = new Map<string | undefined, string>();
  const locales = new Map<string, Map<string, IncomingTemplate>>();
  const groupsOf = (language: string | undefined): Map<string, IncomingTemplate> => {
    const locale = languages.get(language) ?? localeOf(language, options.locale, defaultLocale);
    const groups = locales.get(locale) ?? emptyGroups(project, locale);
    languages.set(language, locale);
    locales.set(locale, groups);
    return groups;
  };
  const match = matcherOf(project, units, (language) => [...groupsOf(language).values()]);
  const unknownIds: string[] = [];
  const skipped = { untranslated: 0, fuzzy: 0, obsolete: 0 };
  let unfinished = 0;
  let overtyped = 0;
  for (const unit of units) {
    const matches = unit.state === 'obsolete' ? [] : match(unit);
    if (unit.state === 'obsolete') skipped.obsolete++;
    else if (matches.length === 0) unknownIds.push(unit.id);
    else if (isBlank(unit.target)) {
      skipped.untranslated++;
      if (matches.some((each) => isOvertyped(unit, each))) overtyped++;
    } else if (unit.state !== 'translated' && !options.includeUnfinished) {
      skipped[unit.state]++;
      unfinished++;
    } else {
      const groups = groupsOf(unit.language);
      for (const each of matches) groups.get(each.stem)?.units.push({ ...each, unit });
    }
  }
  if (options.locale !== undefined && options.locale !== defaultLocale && locales.size === 0) groupsOf(undefined);
  const incoming = [...locales.values()]
    .flatMap((groups) => [...groups.values()])
    .filter((group) => group.units.length > 0 || needsNoWords(project, group));
  return { incoming, unknownIds, skipped, unfinished, overtyped };
}

function emptyGroups(project: Project, locale: string): Map<string, IncomingTemplate> {
  const state = readState(project.folder, locale);
  return new Map(ownersOf(project, locale).map((owner) => [owner.stem, { owner, state, units: [] }]));
}

/** Whether it is out of date, and the translations at hand are enough to mend that. */
function needsNoWords(project: Project, { owner, state }: IncomingTemplate): boolean {
  const wanted = owner.isInCode ? [] : wantedTexts(project, owner, state);
  return wanted.length > 0 && wanted.every((text) => keptOf(owner, text, state).every(Boolean));
}

/** An XLIFF export has no targets, so someone without a translation tool may well write in the source. */
function isOvertyped({ isXml, source }: IncomingUnit, { text, hash }: Match): boolean {
  if (!isXml || ![wholeOf(text), ...unitsOf(text)].some((each) => each.hash === hash)) return false;
  const words = source.flatMap((part) => (typeof part === 'string' ? (part.match(/\p{L}+/gu) ?? []) : []));
  return words.some((word) => !text.text.includes(word));
}

function localeOf(spelling: string | undefined, flag: string | undefined, defaultLocale: string): string {
  const stated = spelling === undefined ? undefined : canonicalLocale(spelling);
  const locale = flag ?? stated;
  if (locale === undefined) {
    if (spelling === undefined) throw wrongCall('The file does not name its language. Give it with --locale.');
    throw new Failure(`The file's language "${brief(spelling)}" is no language tag. Give one with --locale.`);
  }
  // A tool that was never told the language writes the source's.
  if (stated && stated !== defaultLocale && languageOf(stated) !== languageOf(locale))
    throw wrongCall(`The file is in ${stated}, and --locale says ${locale}`);
  if (locale === defaultLocale)
    throw wrongCall(`${locale} is the default locale, which is translated from. Give another with --locale.`);
  return locale;
}
