import type { Barber, Diagnostic, Replacement, TemplateRecord } from '@barbershop/core';
import { SAMPLE_NOW } from '../samples/made-sample.js';
import type { Sample } from '../samples/samples.js';
import { isBarberError } from '../terminal/diagnostics.js';
import { messageOf } from '../terminal/failure.js';

/** One template as one document in one theme. */
export interface RenderCase {
  readonly template: TemplateRecord;
  readonly barber: Barber;
  readonly theme: string | undefined;
  /** Where the barber's listener puts what it hears. */
  readonly replaced: Replacement[];
}

export type SampleResult =
  | {
      readonly kind: 'rendered';
      readonly document: Readonly<Record<string, string | undefined>>;
      readonly replaced: readonly Replacement[];
    }
  | { readonly kind: 'unfilled' | 'failed'; readonly problems: readonly Diagnostic[] };

/** Renders this very template, or says why not. */
export function renderSample(
  { template: { locale, version }, barber, theme, replaced }: RenderCase,
  { data }: Sample,
): SampleResult {
  const options = { version, theme, now: SAMPLE_NOW };
  try {
    if (barber.resolve(data, locale, options).locale !== locale) return { kind: 'unfilled', problems: [] };
  } catch (error) {
    if (!isBarberError(error)) throw error;
    return { kind: 'unfilled', problems: problemsOf(error).filter(({ code }) => !isAboutChoice(code)) };
  }
  const result = barber.tryRender(data, locale, options);
  return result.ok
    ? { kind: 'rendered', document: result.document, replaced: replaced.splice(0) }
    : { kind: 'failed', problems: problemsOf(result.error) };
}

/** The data fills another version. Another copy of core calls our resolver's refusal `bad-resolver`. */
function isAboutChoice(code: Diagnostic['code']): boolean {
  return code === 'no-compatible-version' || code === 'bad-resolver';
}

/** Core keeps a cause out of its messages, as it may quote the data. A sample is no secret. */
function problemsOf({ diagnostics, cause }: { diagnostics: readonly Diagnostic[]; cause?: unknown }): Diagnostic[] {
  if (cause === undefined) return [...diagnostics];
  const reason = messageOf(cause);
  return diagnostics.map(({ hint: _, ...problem }) => ({ ...problem, message: `${problem.message}: ${reason}` }));
}
