/** Gathers what a locale lacks, as units with notes. */

import type { Diagnostic, Field } from '@barbershop/core';
import { mustache } from '@barbershop/core/syntax';
import { isError, labelOf } from '@barbershop/core/tools';
import type { Project } from '../project/project.js';
import { madeSample } from '../samples/made-sample.js';
import { samplesOf } from '../samples/samples.js';
import { counted } from '../terminal/counts.js';
import { Failure } from '../terminal/failure.js';
import type { OutgoingUnit } from './files/unit.js';
import { earlierOf, keptOf, pairsOf } from './memory.js';
import type { OriginalText, Owner } from './original-text.js';
import { templatesByToken, usesOf } from './originals.js';
import { ownersOf } from './owners.js';
import { readState, type State } from './state-file.js';
import { rootScope } from './text/scope.js';
import { themeNotices } from './theme-texts.js';
import { scopeAt, shownOf, type Unit, unitsOf } from './units.js';
import { variableNotes } from './variable-notes.js';
import { wantedTexts } from './wanted.js';

interface Export {
  readonly units: OutgoingUnit[];
  /** Errors that kept a template out: in an original, or in a file that could not be read. */
  readonly errors: Diagnostic[];
  /** Why others were left out. */
  readonly notices: string[];
}

export function gatherUnits(project: Project, locale: string): Export {
  const { inventory } = project;
  const errors = project.builder.check().filter(isError);
  const notices = themeNotices(project, locale);
  const result: Export = { units: [], errors: project.folderProblems.filter(isError), notices };
  const known = new Set(inventory.templates.map(labelOf));
  // An original may be too broken to be listed at all.
  result.errors.push(...errors.filter((each) => each.locale === inventory.defaultLocale && !known.has(labelOf(each))));
  for (const [token, templates] of templatesByToken(inventory)) {
    if (!templates.some((each) => each.locale === inventory.defaultLocale || each.locale === locale))
      notices.push(`${token} is left out: it has no template in ${inventory.defaultLocale}`);
  }

  const state = readState(project.folder, locale);
  for (const owner of ownersOf(project, locale)) {
    const texts = wantedTexts(project, owner, state);
    if (texts.length === 0) continue;
    const { original, label } = owner;
    const own = errors.filter((each) => original && labelOf(each) === labelOf(original));
    if (own.length > 0) result.errors.push(...own);
    else if (owner.isInCode)
      notices.push(
        `${label} is left out: it is defined in code, so add ${texts.map(({ name }) => name).join(', ')} there${original ? '' : ", or set themes: './themes' in the config"}`,
      );
    else {
      const units = texts.flatMap((text) => missingUnits(project, owner, text, state));
      if (units.length === 0) notices.push(`${label} needs no new words: importing this file brings it up to date`);
      result.units.push(...units);
    }
  }
  return result;
}

function missingUnits(project: Project, owner: Owner, text: OriginalText, state: State): OutgoingUnit[] {
  const units = unitsOf(text);
  const kept = keptOf(owner, text, state);
  const missing = new Map(units.flatMap((unit, index) => (kept[index] ? [] : [[unit.id, { unit, index }] as const])));
  return [...missing.values()].map(({ unit, index }) => {
    try {
      const { format, pieces, pluralNotes } = shownOf(owner, text, unit).source;
      const { original, locale } = owner;
      const samples = original ? samplesOf(project, original.token).map(({ data }) => data) : [];
      const scopes = [...samples, original?.source && madeSample(original.source)].map((sample) =>
        scopeAt(text, unit.start, rootScope(original?.source, sample)),
      );
      const notes = [
        ...placeNotes(project, owner, text),
        ...(units.length > 1 ? [`Paragraph ${index + 1} of ${units.length}.`] : []),
        ...variableNotes((format.syntax ?? mustache).parse(unit.text), scopes, locale),
        ...pluralNotes,
        ...staleNotes(owner, text, units, index, state),
      ];
      return { id: unit.id, pieces, notes };
    } catch (error) {
      const label = owner.original ? labelOf(owner.original) : owner.label;
      throw error instanceof Failure ? new Failure(`${label}, ${text.label}: ${error.message}`) : error;
    }
  });
}

function placeNotes({ inventory }: Project, { original }: Owner, text: OriginalText): string[] {
  if (!original) return [`The phrase "${text.name}", which any message may show.`];
  const uses = text.fields.flatMap((name) =>
    usesOf(inventory, original, name).map(([document, use]) => useNote(original.token, document, name, use)),
  );
  return text.isPhrase ? [`The phrase "${text.name}" of ${original.token}. It is part of:`, ...uses] : uses;
}

function useNote(token: string, document: string, name: string, { encoding, maxSegments, maxBytes }: Field): string {
  const notes = [`The ${name} of the ${document} for ${token}.`];
  if (encoding === 'header') notes.push('It is one line.');
  if (encoding === 'url') notes.push('It is a URL: copy it, unless your language has its own.');
  if (encoding === 'json') notes.push('It is JSON: keep its keys and punctuation, and write a quote in a text as \\".');
  if (maxBytes) notes.push(`At most ${maxBytes} bytes.`);
  if (encoding === 'sms' || maxSegments) {
    const [plain, wide] = maxSegments && maxSegments > 1 ? [153 * maxSegments, 67 * maxSegments] : [160, 70];
    const room = maxSegments ? `At most ${counted(maxSegments, 'SMS segment')}:` : 'One SMS segment holds';
    notes.push(`${room} ${plain} characters with the values filled in, or ${wide} if any is outside GSM-7.`);
  }
  return notes.join(' ');
}

function staleNotes(owner: Owner, text: OriginalText, units: readonly Unit[], index: number, state: State): string[] {
  const [old] = earlierOf(owner, text, state);
  if (!old) return [];
  const pairs = pairsOf(old);
  const isGone = ({ source }: { source: string }): boolean => !units.some(({ hash }) => hash === source);
  const isNew = ({ hash }: Unit): boolean => !pairs.some(({ source }) => source === hash);
  const before = pairs.filter(isGone)[units.slice(0, index).filter(isNew).length]?.text;
  if (before === undefined) return [];
  if (old.text === text) return [`The original has changed. The translation so far: ${before}`];
  const then = text.isSplit ? [] : [`The original then: ${old.text.text}`];
  return [`The translation of version ${old.version}: ${before}`, ...then];
}
