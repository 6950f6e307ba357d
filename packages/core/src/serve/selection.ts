/** Picks the template of a render: those that the data can fill, then the locale, then the version. */

import type { Candidate } from '../build/candidate.js';
import type { Message } from '../build/message.js';
import type { Settings } from '../build/settings.js';
import { shown } from '../build/shown.js';
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { BarberError, barberError } from '../diagnostics/error.js';
import { LIMITS } from '../diagnostics/limits.js';
import { formatsOf } from '../format/formats.js';
import { canonicalTag } from '../format/locale-tag.js';
import type { Frame } from '../render/frame.js';
import { mismatchesOf } from '../render/reader.js';
import { mismatchesAfter, type SchemaFailure } from '../render/validation.js';
import { defaultFirst } from '../resolve/locale-resolvers.js';
import type { Negotiator } from '../resolve/negotiator.js';
import { formatLocaleOf, preferencesOf } from '../resolve/requested-locales.js';
import { withoutVariants } from '../resolve/variants.js';
import { specifiedOrNewestCompatibleVersionResolver, strictVersionResolver } from '../resolve/version-resolvers.js';
import type { ResolvedOptions } from './render-options.js';

/** The templates of one token for one document. */
export interface CandidateSet {
  readonly token: string;
  readonly settings: Readonly<Settings>;
  readonly defaultLocale: string;
  /** The default locale first. */
  readonly locales: readonly string[];
  /** For each of `locales`, the newest first. */
  readonly candidates: readonly (readonly Candidate[])[];
  /** Absent where a resolver is the user's, which must be asked every time. */
  readonly negotiate: Negotiator | undefined;
}

export function candidateSetOf(
  token: string,
  message: Message,
  candidates: readonly Candidate[],
  settings: CandidateSet['settings'],
  negotiatorOf: (locales: readonly string[]) => Negotiator | undefined,
): CandidateSet {
  // To be installed first is not to be asked for.
  const defaultLocale =
    settings.defaultLocale === undefined ? withoutVariants(message.defaultLocale) : message.defaultLocale;
  const locales = defaultFirst([...new Set(candidates.map(({ locale }) => locale))], defaultLocale);
  const newestFirst = candidates.toSorted((a, b) => b.version - a.version);
  const isBuiltIn = [strictVersionResolver, specifiedOrNewestCompatibleVersionResolver].includes(
    settings.versionResolver,
  );
  return {
    token,
    settings,
    defaultLocale,
    locales,
    candidates: locales.map((locale) => newestFirst.filter((candidate) => candidate.locale === locale)),
    negotiate: isBuiltIn ? negotiatorOf(locales) : undefined,
  };
}

/** Also readies the frame: its locale, its formats and the data's slots. */
export function select(
  set: CandidateSet,
  data: unknown,
  request: string,
  resolved: ResolvedOptions,
  frame: Frame,
): Candidate {
  const negotiated = set.negotiate?.(request);
  if (negotiated) {
    const newestFirst = set.candidates[negotiated.index] ?? [];
    for (let index = 0; index < newestFirst.length; index++) {
      const candidate = newestFirst[index] as Candidate;
      if (resolved.version !== undefined && resolved.version !== candidate.version) continue;
      const slots = fill(candidate, data, resolved, frame);
      if (slots === undefined) continue;
      frame.locale = candidate.locale;
      frame.formats = negotiated.formats;
      frame.registers[0] = slots;
      return candidate;
    }
  }
  return selectByResolvers(set, data, request, resolved, frame);
}

/** The slots, or undefined if the data cannot fill the template. Only the chosen one's reading counts as steps. */
function fill({ compiled }: Candidate, data: unknown, { theme }: ResolvedOptions, frame: Frame): unknown {
  frame.steps = 0;
  const document = compiled[theme.group];
  let output = data;
  if (document?.validate) {
    const failures: SchemaFailure[] = [];
    output = document.validate(data, '', frame, failures);
    if (failures.length > 0) return undefined;
  }
  return document?.read(output, frame) ?? (document?.usage.shape.kind === 'unknown' ? {} : undefined);
}

/** The plain way, which the quick one above must equal. */
function selectByResolvers(
  set: CandidateSet,
  data: unknown,
  request: string,
  resolved: ResolvedOptions,
  frame: Frame,
): Candidate {
  const { token, settings } = set;
  const slots = new Map<Candidate, unknown>();
  const fits = (candidate: Candidate): boolean => {
    if (!slots.has(candidate)) slots.set(candidate, fill(candidate, data, resolved, frame));
    return slots.get(candidate) !== undefined;
  };
  const fitting = set.locales.filter((_, index) => set.candidates[index]?.some(fits));
  if (fitting.length === 0) throw new BarberError(nearestMiss(set, data, resolved, frame));
  const locales = fitting[0] === set.locales[0] ? fitting : defaultFirst(fitting, set.defaultLocale);
  const requested = preferencesOf(request);

  const answer = ask('locale', () =>
    settings.localeResolver({ requested: [...requested], options: [...locales], token }),
  );
  const locale = typeof answer === 'string' ? canonicalTag(answer) : undefined;
  if (locale === undefined || !locales.includes(locale)) throw strayAnswer('locale', answer, locales);

  const usable = set.candidates[set.locales.indexOf(locale)]?.filter(fits) ?? [];
  const versions = usable.map(({ version }) => version).reverse();
  const version = ask('version', () =>
    settings.versionResolver({ requested: resolved.version, options: [...versions], token, locale }),
  );
  const candidate = usable.find((each) => each.version === version);
  if (!candidate) throw strayAnswer('version', version, versions);

  frame.locale = locale;
  frame.formats = formatsOf(formatLocaleOf(requested, locale));
  frame.registers[0] = slots.get(candidate);
  return candidate;
}

function ask(what: string, resolve: () => unknown): unknown {
  try {
    return resolve();
  } catch (error) {
    if (error instanceof BarberError) throw error;
    throw barberError(
      'bad-resolver',
      `The ${what} resolver threw an error`,
      { hint: 'see the cause of this error' },
      error,
    );
  }
}

function strayAnswer(what: string, answer: unknown, options: readonly unknown[]): Error {
  const hint = answer instanceof Promise ? 'a resolver cannot be async' : undefined;
  return barberError(
    'bad-resolver',
    `Expected the ${what} resolver to answer one of ${options.join(', ')}, found ${shown(answer)}`,
    { hint },
  );
}

/** Why the data cannot fill a template. */
export function mismatches(
  token: string,
  { compiled, locale, version }: Candidate,
  data: unknown,
  { theme }: ResolvedOptions,
  frame: Frame,
): Diagnostic[] {
  const document = compiled[theme.group];
  if (!document) return [];
  const { usage, validate } = document;
  frame.steps = 0;
  const problems: Diagnostic[] = [];
  for (const { path, message, hint } of validate
    ? mismatchesAfter(validate, usage, data, frame)
    : mismatchesOf(usage, data)) {
    if (
      problems.push(diagnostic('invalid-data', message, { token, locale, version, path: path || undefined, hint })) >=
      LIMITS.problems
    )
      break;
  }
  return problems;
}

/** What the data lacks for the template that it comes closest to filling. */
function nearestMiss(
  { token, candidates }: CandidateSet,
  data: unknown,
  resolved: ResolvedOptions,
  frame: Frame,
): Diagnostic[] {
  const misses = candidates.flat().map((candidate) => mismatches(token, candidate, data, resolved, frame));
  const [nearest] = misses.filter(({ length }) => length > 0).sort((a, b) => a.length - b.length);
  return nearest ?? [diagnostic('invalid-data', 'The data changed while it was being read', { token })];
}
