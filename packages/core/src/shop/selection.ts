/** Picks the template of a render: those that the data can fill, then the locale, then the version. */
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { BarberError, barberError } from '../diagnostics/error.js';
import { LIMITS } from '../diagnostics/limits.js';
import { formatsOf } from '../format/formats.js';
import { canonicalTag } from '../format/locale-tag.js';
import type { Frame } from '../render/frame.js';
import { mismatchesOf } from '../render/reader.js';
import { mismatchesAfter, type Refusal } from '../render/validation.js';
import { defaultFirst } from '../resolve/locale-resolvers.js';
import type { Negotiator } from '../resolve/negotiator.js';
import { formatLocaleOf, preferencesOf } from '../resolve/requested-locales.js';
import { specifiedOrNewestCompatibleVersionResolver, strictVersionResolver } from '../resolve/version-resolvers.js';
import { shown } from './fittings.js';
import type { Settings } from './installation.js';
import type { Message, Variant } from './message.js';
import type { Occasion } from './options.js';

/** The templates of one token for one document. */
export interface Shelf {
  readonly token: string;
  readonly settings: Readonly<Settings>;
  readonly defaultLocale: string;
  /** The default locale first. */
  readonly locales: readonly string[];
  /** For each of `locales`, the newest first. */
  readonly variants: readonly (readonly Variant[])[];
  /** Absent where a resolver is the user's, which must be asked every time. */
  readonly negotiate: Negotiator | undefined;
}

export function shelfOf(
  token: string,
  { defaultLocale }: Message,
  variants: readonly Variant[],
  settings: Shelf['settings'],
  negotiatorOf: (locales: readonly string[]) => Negotiator | undefined,
): Shelf {
  const locales = defaultFirst([...new Set(variants.map(({ locale }) => locale))], defaultLocale);
  const newestFirst = variants.toSorted((a, b) => b.version - a.version);
  const isBuiltIn = [strictVersionResolver, specifiedOrNewestCompatibleVersionResolver].includes(
    settings.versionResolver,
  );
  return {
    token,
    settings,
    defaultLocale,
    locales,
    variants: locales.map((locale) => newestFirst.filter((variant) => variant.locale === locale)),
    negotiate: isBuiltIn ? negotiatorOf(locales) : undefined,
  };
}

/** Also readies the frame: its locale, its formats and the data's slots. */
export function select(shelf: Shelf, data: unknown, request: string, occasion: Occasion, frame: Frame): Variant {
  const negotiated = shelf.negotiate?.(request);
  if (negotiated) {
    const newestFirst = shelf.variants[negotiated.index] ?? [];
    for (let index = 0; index < newestFirst.length; index++) {
      const variant = newestFirst[index] as Variant;
      if (occasion.version !== undefined && occasion.version !== variant.version) continue;
      const slots = fill(variant, data, occasion, frame);
      if (slots === undefined) continue;
      frame.locale = variant.locale;
      frame.formats = negotiated.formats;
      frame.registers[0] = slots;
      return variant;
    }
  }
  return selectByResolvers(shelf, data, request, occasion, frame);
}

/** The slots, or undefined if the data cannot fill the template. Only the chosen one's reading counts as steps. */
function fill({ forms }: Variant, data: unknown, { look }: Occasion, frame: Frame): unknown {
  frame.steps = 0;
  const form = forms[look.structure];
  let output = data;
  if (form?.validate) {
    const refusals: Refusal[] = [];
    output = form.validate(data, '', frame, refusals);
    if (refusals.length > 0) return undefined;
  }
  return form?.read(output, frame) ?? (form?.usage.shape.kind === 'unknown' ? {} : undefined);
}

/** The plain way, which the quick one above must equal. */
function selectByResolvers(shelf: Shelf, data: unknown, request: string, occasion: Occasion, frame: Frame): Variant {
  const { token, settings } = shelf;
  const slots = new Map<Variant, unknown>();
  const fits = (variant: Variant): boolean => {
    if (!slots.has(variant)) slots.set(variant, fill(variant, data, occasion, frame));
    return slots.get(variant) !== undefined;
  };
  const fitting = shelf.locales.filter((_, index) => shelf.variants[index]?.some(fits));
  if (fitting.length === 0) throw new BarberError(nearestMiss(shelf, data, occasion, frame));
  const locales = fitting[0] === shelf.locales[0] ? fitting : defaultFirst(fitting, shelf.defaultLocale);
  const requested = preferencesOf(request);

  const answer = ask('locale', () =>
    settings.localeResolver({ requested: [...requested], options: [...locales], token }),
  );
  const locale = typeof answer === 'string' ? canonicalTag(answer) : undefined;
  if (locale === undefined || !locales.includes(locale)) throw strayAnswer('locale', answer, locales);

  const candidates = shelf.variants[shelf.locales.indexOf(locale)]?.filter(fits) ?? [];
  const versions = candidates.map(({ version }) => version).reverse();
  const version = ask('version', () =>
    settings.versionResolver({ requested: occasion.version, options: [...versions], token, locale }),
  );
  const variant = candidates.find((candidate) => candidate.version === version);
  if (!variant) throw strayAnswer('version', version, versions);

  frame.locale = locale;
  frame.formats = formatsOf(formatLocaleOf(requested, locale));
  frame.registers[0] = slots.get(variant);
  return variant;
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
  { forms, locale, version }: Variant,
  data: unknown,
  { look }: Occasion,
  frame: Frame,
): Diagnostic[] {
  const form = forms[look.structure];
  if (!form) return [];
  const { usage, validate } = form;
  frame.steps = 0;
  const problems: Diagnostic[] = [];
  for (const { path, message } of validate
    ? mismatchesAfter(validate, usage, data, frame)
    : mismatchesOf(usage, data)) {
    if (
      problems.push(diagnostic('invalid-data', message, { token, locale, version, path: path || undefined })) >=
      LIMITS.problems
    )
      break;
  }
  return problems;
}

/** What the data lacks for the template that it comes closest to filling. */
function nearestMiss({ token, variants }: Shelf, data: unknown, occasion: Occasion, frame: Frame): Diagnostic[] {
  const misses = variants.flat().map((variant) => mismatches(token, variant, data, occasion, frame));
  const [nearest] = misses.filter(({ length }) => length > 0).sort((a, b) => a.length - b.length);
  return nearest ?? [diagnostic('invalid-data', 'The data changed while it was being read', { token })];
}
