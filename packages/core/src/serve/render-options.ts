import type { BuildContext, ResolvedTheme } from '../build/build-context.js';
import { shown } from '../build/shown.js';
import { isVersion } from '../build/templates.js';
import { barberError } from '../diagnostics/error.js';
import { suggest } from '../diagnostics/suggestion.js';
import { refusedZone, type Zone, zoneHint, zoneNamed } from '../format/zone.js';
import type { ScalarInputs } from '../model/data-types.js';
import { isObject } from '../model/shape.js';
import { readInstant } from '../types/instant.js';

/** What may differ from one render to the next, apart from the data and the locale. */
export interface RenderOptions {
  /** Asks the version resolver for this version, in place of the newest that the data can fill. */
  readonly version?: number | undefined;
  /**
   * The reader's zone: an IANA or Windows name, or an offset. By default the builder's, which is UTC unless set.
   * A bad one fails only a render that needs it.
   */
  readonly timeZone?: string | undefined;
  /** What `when`, `day`, `relative` and their like count from. By default the time of the render. */
  readonly now?: ScalarInputs['instant'] | number | undefined;
  /** The name of an installed theme. By default the first. */
  readonly theme?: string | undefined;
}

/** The options of one render, checked. */
export interface ResolvedOptions {
  readonly version: number | undefined;
  readonly zone: Zone;
  readonly now: number | undefined;
  readonly theme: ResolvedTheme;
}

/** An option that is null, as one from a database often is, counts as absent. */
export function readOptions(
  options: RenderOptions,
  context: Pick<BuildContext, 'zone' | 'themes' | 'defaultTheme'>,
): ResolvedOptions {
  if (!isObject(options)) throw refusal('the options', 'an object', options);
  const version = options.version ?? undefined;
  const timeZone = options.timeZone ?? undefined;
  const name = options.theme ?? undefined;
  const clock = options.now ?? undefined;
  if (version !== undefined && !isVersion(version)) throw refusal('version', 'a whole number', version);
  const zone =
    timeZone === undefined ? context.zone : (typeof timeZone === 'string' && zoneNamed(timeZone)) || badZone(timeZone);
  const theme = name === undefined ? context.defaultTheme : typeof name === 'string' && context.themes.get(name);
  if (!theme) throw refusal('theme', 'an installed theme', name, suggest(String(name), context.themes.keys()));
  const now = clock === undefined ? undefined : readInstant(typeof clock === 'number' ? new Date(clock) : clock);
  if (clock !== undefined && now === undefined) {
    throw refusal('now', 'a valid Date, a Luxon DateTime, ISO text with an offset or epoch milliseconds', clock);
  }
  return { version, zone, now, theme };
}

function badZone(found: unknown): Zone {
  return refusedZone(`Expected timeZone to be a known zone, found ${shown(found)}`, zoneHint(found));
}

function refusal(option: string, expected: string, found: unknown, hint?: string): Error {
  return barberError('invalid-option', `Expected ${option} to be ${expected}, found ${shown(found)}`, { hint });
}
