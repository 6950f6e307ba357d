/** Finds what a returned unit translates: by its id, else by a reference, else by its source text. */
import type { Project } from '../project/project.js';
import { isBarberError } from '../terminal/diagnostics.js';
import { Failure } from '../terminal/failure.js';
import type { IncomingUnit } from './files/unit.js';
import { keptOf } from './memory.js';
import type { OriginalText, Owner } from './original-text.js';
import { ownersOf } from './owners.js';
import type { State } from './state-file.js';
import { textOf } from './text/pieces.js';
import { parseUnitId } from './unit-id.js';
import { shownOf, unitsOf } from './units.js';
import { wantedTexts } from './wanted.js';

export interface Match {
  readonly stem: string;
  readonly text: OriginalText;
  readonly hash: string;
}

type Groups = readonly { readonly owner: Owner; readonly state: State }[];
type Index = Map<string, (Match & { readonly isWanted: boolean })[]>;

const squeezed = (text: string): string => text.replace(/\s+/g, '');
const nameOf = (unit: IncomingUnit): ReturnType<typeof parseUnitId> =>
  [unit.id, ...unit.references].map(parseUnitId).find(Boolean);
const sourceOf = ({ source }: IncomingUnit): string =>
  squeezed(source.map((part) => (typeof part === 'string' ? part : (part.data ?? part.label ?? ''))).join(''));

export function matcherOf(
  project: Project,
  units: readonly IncomingUnit[],
  groupsOf: (language: string | undefined) => Groups,
): (unit: IncomingUnit) => Match[] {
  const owners = ownersOf(project, project.inventory.defaultLocale);
  const byKey = new Map(owners.flatMap(({ stem, texts }) => texts.map((text) => [text.key, { stem, text }] as const)));
  const nameless = units
    .filter((unit) => !nameOf(unit) && unit.state !== 'obsolete')
    .map((unit) => [unit, sourceOf(unit)] as const);
  const indexes = new Map<string | undefined, Index>();
  return (unit) => {
    const name = nameOf(unit);
    const named = name && byKey.get(name.key);
    if (name) return named ? [{ ...named, hash: name.hash }] : [];
    const index = indexes.get(unit.language) ?? indexOf(project, groupsOf(unit.language));
    indexes.set(unit.language, index);
    const source = sourceOf(unit);
    const all = index.get(source) ?? [];
    const found = all.some(({ isWanted }) => isWanted) ? all.filter(({ isWanted }) => isWanted) : all;
    // Units with one source come back in the order in which they went out.
    const twins = nameless.filter(([, each]) => each === source).map(([each]) => each);
    return twins.length === found.length ? found.slice(twins.indexOf(unit), twins.indexOf(unit) + 1) : found;
  };
}

function indexOf(project: Project, groups: Groups): Index {
  const index: Index = new Map();
  for (const { owner, state } of groups) {
    const wanted = wantedTexts(project, owner, state);
    for (const text of owner.texts) {
      const kept = keptOf(owner, text, state);
      const units = new Map(unitsOf(text).map((unit, at) => [unit.hash, { unit, at }]));
      for (const [hash, { unit, at }] of units) {
        try {
          const source = squeezed(textOf(shownOf(owner, text, unit).source.pieces));
          const match = { stem: owner.stem, text, hash, isWanted: wanted.includes(text) && !kept[at] };
          index.set(source, [...(index.get(source) ?? []), match]);
        } catch (error) {
          // A broken original was not exported.
          if (!isBarberError(error) && !(error instanceof Failure)) throw error;
        }
      }
    }
  }
  return index;
}
