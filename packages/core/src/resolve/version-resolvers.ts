import { barberError } from '../diagnostics/error.js';
import { noOptions } from './no-options.js';

/**
 * Picks one of `options`: the versions in the chosen locale that the data can fill, oldest first.
 * It is called on every render, so it may run an experiment.
 */
export type VersionResolver = (ask: {
  readonly requested: number | undefined;
  readonly options: readonly number[];
  readonly token: string;
  readonly locale: string;
}) => number;

/** The default: the newest version, or the requested one, or the error `no-compatible-version`. */
export const strictVersionResolver: VersionResolver = ({ requested, options, token, locale }) => {
  if (requested === undefined) return newestOf(options, token);
  if (options.includes(requested)) return requested;
  const message = `Version ${requested} does not exist for this document and locale, or the data cannot fill it`;
  throw barberError('no-compatible-version', message, {
    token,
    locale,
    version: requested,
    hint: `the data can fill version ${options.join(', ')}`,
  });
};

/** The requested version if the data can fill it, else the newest that it can. */
export const specifiedOrNewestCompatibleVersionResolver: VersionResolver = ({ requested, options, token }) =>
  requested !== undefined && options.includes(requested) ? requested : newestOf(options, token);

function newestOf(options: readonly number[], token: string): number {
  if (options.length === 0) throw noOptions('version', token);
  return Math.max(...options);
}

/** A run of consecutive versions. */
export interface VersionRange {
  readonly min: number;
  readonly max: number;
}

export function rangesOf(versions: readonly number[]): VersionRange[] {
  const ranges: { min: number; max: number }[] = [];
  for (const version of versions.toSorted((a, b) => a - b)) {
    const last = ranges.at(-1);
    if (last && version <= last.max + 1) last.max = version;
    else ranges.push({ min: version, max: version });
  }
  return ranges;
}
