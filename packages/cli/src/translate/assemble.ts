/** Joins returned units and the translations that still hold into whole texts. */

import { brief } from '@barbershop/core/tools';
import type { Project } from '../project/project.js';
import { isBarberError } from '../terminal/diagnostics.js';
import { Failure } from '../terminal/failure.js';
import type { IncomingTemplate } from './incoming.js';
import { earlierOf, entryOf, isStale, keptOf, markupOf, type Pair, pairsOf, spansOf, translatedOf } from './memory.js';
import type { OriginalText, Owner } from './original-text.js';
import type { Entry } from './state-file.js';
import { withParagraphs } from './text/paragraphs.js';
import { translationOf } from './translation.js';
import { shownOf, unitsOf, wholeOf } from './units.js';
import { wantedTexts } from './wanted.js';

export interface Assembled {
  readonly owner: Owner;
  /** Those that were made anew. */
  readonly texts: Map<OriginalText, string>;
  readonly entries: Map<string, Entry>;
  /** Why it is refused. */
  readonly problems: string[];
  /** No text of the original is left without a translation. */
  readonly isWhole: boolean;
}

const BY_HAND = 'was written or changed by hand. To overwrite it, add --force';

export function assembleTexts(project: Project, template: IncomingTemplate, force: boolean): Assembled {
  const { owner, state } = template;
  const result = { owner, texts: new Map<OriginalText, string>(), entries: new Map<string, Entry>() };
  const problems = owner.isInCode ? ['it is defined in code, so it must be changed there'] : [];
  const wanted = wantedTexts(project, owner, state);
  const isGiven = ({ key }: OriginalText): boolean => template.units.some(({ text }) => text.key === key);
  const lacking = owner.texts.filter((text) => text.translated === undefined);
  // A template that stays as narrow as it was needs no field of the other documents.
  const isWidened = owner.original !== undefined && (!owner.translation || lacking.some(isGiven));
  for (const text of owner.texts) {
    const isNeeded = isGiven(text) || (isWidened && lacking.includes(text));
    if (!isNeeded && !(wanted.includes(text) && keptOf(owner, text, state).every(Boolean))) continue;
    const report = (problem: string): void => void problems.push(`${text.label}: ${problem}`);
    const made = assembleText(template, text, force, report);
    if (!made) continue;
    result.texts.set(text, made.translated);
    result.entries.set(text.key, made.entry);
  }
  return { ...result, problems, isWhole: lacking.every((text) => result.texts.has(text)) };
}

type Report = (problem: string) => void;

function assembleText(
  template: IncomingTemplate,
  text: OriginalText,
  force: boolean,
  report: Report,
): { translated: string; entry: Entry } | undefined {
  const { owner, state } = template;
  const given = givenOf(template, text, report);
  if (!given) return undefined;
  const units = unitsOf(text);
  const current = translatedOf(owner, text, state);
  const own = current === undefined ? undefined : earlierOf(owner, text, state)[0];
  const held = own ? pairsOf(own) : [];
  const whole = given.get(wholeOf(text).hash);
  const isFresh = own !== undefined && !isStale(text, state);
  // Paragraphs that cannot be told apart any more were rearranged by hand.
  const isRearranged = isFresh && held.length < (own.entry.length > 1 || whole === undefined ? units.length : 1);
  if (whole !== undefined) {
    if (isFresh && whole === current) return { translated: whole, entry: own.entry };
    const isByHand = isRearranged || held.some(({ by }) => by === 'hand');
    if (isFresh && isByHand && current !== text.text && !force) report(`its translation ${BY_HAND}`);
    return { translated: whole, entry: entryOf(text, whole, 'imported') };
  }

  const kept = keptOf(owner, text, state);
  const parts = units.flatMap(({ hash, text: source }, index): Pair | [] => {
    const [fresh, old] = [given.get(hash), kept[index]];
    if (fresh === undefined && !old)
      report(units.length > 1 ? `"${brief(source)}" has no finished translation` : 'it has no finished translation');
    if (fresh === undefined || fresh.trim() === old?.text) return old ?? [];
    if (!force && held.some((each) => each.source === hash && each.by === 'hand'))
      report(`the translation of "${brief(source)}" ${BY_HAND}`);
    return { source: hash, text: fresh.trim(), by: 'imported' };
  });
  if (parts.length < units.length) return undefined;

  const texts = parts.map((part) => part.text);
  let translated = withParagraphs(text.text, units, texts);
  if (units[0]?.isWhole) translated = texts[0] ?? '';
  else if (own && units.length > 0) {
    const spans = spansOf(text, own.translated);
    const then = own.entry[0]?.by === 'markup' ? own.entry[0].target : undefined;
    // The translation keeps markup of its own, such as a direction, while the original's is as it was.
    if (then === markupOf(text.text, units) && spans.length === units.length)
      translated = withParagraphs(own.translated, spans, texts);
    else if (!force && translated !== current && (then ? then !== markupOf(own.translated, spans) : isFresh))
      report(`its markup ${BY_HAND}`);
  } else if (own && current !== text.text && held[0]?.by === 'hand' && !force) report(`it ${BY_HAND}`);
  return { translated, entry: entryOf(text, translated, 'imported', parts) };
}

/** By the unit's fingerprint. Undefined if one of them is refused. */
function givenOf(
  { owner, units }: IncomingTemplate,
  text: OriginalText,
  report: Report,
): Map<string, string> | undefined {
  const given = new Map<string, string>();
  const problems = new Set<string>();
  for (const { hash, unit } of units.filter((each) => each.text.key === text.key)) {
    const original = [wholeOf(text), ...unitsOf(text)].findLast((each) => each.hash === hash);
    if (!original) {
      problems.add(`the ${owner.from} source text has changed since the export; export it again`);
      continue;
    }
    try {
      const { source, restore } = shownOf(owner, text, original);
      const translation = translationOf(unit, source);
      const made = restore(translation.text);
      for (const problem of translation.problems) problems.add(problem);
      if ((given.get(hash) ?? made) !== made) problems.add('the file holds two different translations of it');
      given.set(hash, made);
    } catch (error) {
      // The original itself is broken.
      if (!isBarberError(error) && !(error instanceof Failure)) throw error;
      problems.add(error.message);
    }
  }
  for (const problem of problems) report(problem);
  return problems.size > 0 ? undefined : given;
}
