/** `.translations/<locale>.txt` in the template folder: what each translation was made from, one sorted line a unit. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { replaceFile } from '../project/replace-file.js';
import { Failure } from '../terminal/failure.js';

const STATE_FOLDER = '.translations';
const HEADER = '# Written by barber import and barber accept. Commit it. In a conflict, keep the lines of both sides.';
const LINE = /^(\S+) (\d+) ([\da-f]{8}) ([\da-f]{8}) (imported|hand|markup)$/;

/** Fingerprints of a unit and of its translation. */
export interface Line {
  readonly source: string;
  readonly target: string;
  readonly by: 'imported' | 'hand' | 'markup';
}

/** One line for a text that is one unit. Else a `markup` line, of the whole original and of its markup, then the paragraphs. */
export type Entry = readonly Line[];

/** By the key of the text. */
export type State = ReadonlyMap<string, Entry>;

const fileOf = (folder: string, locale: string): string => join(folder, STATE_FOLDER, `${locale}.txt`);

export function localesWithState(folder: string | undefined): string[] {
  if (folder === undefined || !existsSync(join(folder, STATE_FOLDER))) return [];
  return readdirSync(join(folder, STATE_FOLDER))
    .flatMap((name) => /^([\w-]+)\.txt$/.exec(name)?.[1] ?? [])
    .sort();
}

/** The last state of each locale, since the preview asks for it on every edit. */
const parsed = new Map<string, { readonly text: string; readonly state: State }>();

/** The same object for as long as the file's text is the same. */
export function readState(folder: string | undefined, locale: string): State {
  const file = folder === undefined ? '' : fileOf(folder, locale);
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  const last = parsed.get(locale);
  if (last?.text === text) return last.state;
  const state = parseState(file, text);
  parsed.set(locale, { text, state });
  return state;
}

/** Where a merge left two lines for a unit, neither is trusted, and the unit is stale. */
function parseState(file: string, text: string): State {
  const state = new Map<string, Map<number, Line>>();
  const lines = text.split('\n');
  for (const [index, line] of lines.map((each) => each.trim()).entries()) {
    if (line === '' || line.startsWith('#')) continue;
    const [, key, place, source, target, by] = LINE.exec(line) ?? [];
    if (!key || !source || !target)
      throw new Failure(
        `${file}:${index + 1}: expected a unit's line, found "${line.slice(0, 40)}". Mend it or delete it.`,
      );
    const entry = state.get(key) ?? new Map<number, Line>();
    const isDisputed = (entry.get(Number(place))?.source ?? source) !== source;
    // The pattern allows no other word.
    entry.set(Number(place), { source: isDisputed ? '00000000' : source, target, by: by as Line['by'] });
    state.set(key, entry);
  }
  return new Map([...state].map(([key, entry]) => [key, [...entry].sort(([a], [b]) => a - b).map(([, line]) => line)]));
}

export function updateState(folder: string, locale: string, entries: readonly (readonly [string, Entry])[]): void {
  if (entries.length === 0) return;
  const state = [...new Map([...readState(folder, locale), ...entries])].sort(([a], [b]) => (a < b ? -1 : 1));
  // Git merges changes to two lines only if another lies between them.
  const lines = state.flatMap(([key, entry]) =>
    entry.map(({ source, target, by }, place) => `${key} ${String(place).padStart(3, '0')} ${source} ${target} ${by}`),
  );
  replaceFile(fileOf(folder, locale), `${[HEADER, ...lines].join('\n\n')}\n`);
}
