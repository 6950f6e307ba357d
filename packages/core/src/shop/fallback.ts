import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { writtenLanguage } from '../format/locale-tag.js';
import { preferencesOf } from '../resolve/requested-locales.js';
import type { Variant } from './message.js';

/** New reasons may appear. */
export type FallbackReason =
  /** No template is in the reader's first language. */
  | 'no-translation'
  /** The data cannot fill the template in that language, or the newer version. */
  | 'incompatible-data'
  /** The chosen locale lacks the newest version. */
  | 'stale-translation'
  /** The caller asked for this version. */
  | 'pinned-version'
  /** A resolver passed over a template that would have served. */
  | 'resolver';

/** A render that did not get the reader's first language, or the newest version. It holds none of the data. */
export interface Fallback {
  readonly token: string;
  readonly document: string;
  /** Canonical tags, the most wanted first. */
  readonly requested: readonly string[];
  readonly locale: string;
  readonly version: number;
  /** Of this document, in any locale. */
  readonly newestVersion: number;
  readonly reasons: readonly FallbackReason[];
  /** The reasons as sentences, for a log. */
  readonly message: string;
  /** For `incompatible-data`: what the data lacked. */
  readonly problems: readonly Diagnostic[];
}

/** Called after the render. What it throws is dropped, so that watching never stops a send. */
export type FallbackListener = (fallback: Fallback) => void;

export interface Outcome {
  readonly token: string;
  readonly document: string;
  readonly request: string;
  readonly pinned: number | undefined;
  readonly chosen: Variant;
  /** By locale, the newest first. */
  readonly variants: readonly (readonly Variant[])[];
  mismatches(variant: Variant): Diagnostic[];
}

export function fallbackOf({
  token,
  document,
  request,
  pinned,
  chosen,
  variants,
  mismatches,
}: Outcome): Fallback | undefined {
  const { locale, version } = chosen;
  const reasons = new Set<FallbackReason>();
  const sentences: string[] = [];
  const problems: Diagnostic[] = [];
  const note = (reason: FallbackReason, sentence: string): void => {
    reasons.add(reason);
    sentences.push(sentence);
  };
  const passedOver = (better: readonly Variant[], name: string): void => {
    const misses = better.map(mismatches);
    if (misses.some(({ length }) => length === 0)) {
      note('resolver', `A resolver passed over ${name}.`);
    } else {
      problems.push(...(misses[0] ?? []));
      note('incompatible-data', `The data cannot fill ${name}: ${misses[0]?.[0]?.message}.`);
    }
  };

  const requested = preferencesOf(request);
  const [wanted] = requested;
  if (wanted === undefined) {
    if (/[^\s*,]/.test(request)) note('no-translation', 'The requested locale is not a valid tag.');
  } else if (writtenLanguage(wanted) !== writtenLanguage(locale)) {
    const inLanguage = variants.flat().filter((variant) => writtenLanguage(variant.locale) === writtenLanguage(wanted));
    if (inLanguage.length === 0) note('no-translation', `There is no template for ${wanted}.`);
    else passedOver(inLanguage, `the ${inLanguage[0]?.locale} template`);
  }

  const newestVersion = variants.reduce((newest, [first]) => Math.max(newest, first?.version ?? 0), 0);
  const newestHere = variants.find(([first]) => first?.locale === locale)?.[0] ?? chosen;
  if (version < newestVersion && version === pinned) {
    note('pinned-version', `Version ${version} was asked for.`);
  } else {
    if (version < newestHere.version) passedOver([newestHere], `version ${newestHere.version}`);
    if (newestHere.version < newestVersion)
      note('stale-translation', `Version ${newestVersion} has no ${locale} template.`);
  }
  if (reasons.size === 0) return undefined;
  return {
    token,
    document,
    requested,
    locale,
    version,
    newestVersion,
    reasons: [...reasons],
    message: sentences.join(' '),
    problems,
  };
}

export function notify(listener: FallbackListener, outcome: Outcome): void {
  try {
    const fallback = fallbackOf(outcome);
    const result: unknown = fallback && listener(fallback);
    if (result instanceof Promise) result.catch(() => {});
  } catch {
    // The message is rendered, and a broken listener is no reason to hold it back.
  }
}
