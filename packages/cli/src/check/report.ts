import type { Diagnostic } from '@barbershop/core';
import { isError } from '@barbershop/core/tools';

/** All that a check finds, as plain data. `--format json` prints it, so its keys are public. */
export interface Report {
  readonly diagnostics: readonly Diagnostic[];
  readonly coverage: readonly Coverage[];
  readonly sizes: readonly Size[];
  readonly notes: readonly Note[];
  readonly summary: Summary;
}

export interface Coverage {
  readonly locale: string;
  /** A count of tokens. The stale and the missing are named. */
  readonly translated: number;
  readonly stale: readonly string[];
  readonly missing: readonly string[];
  /** Tokens that have the locale, and still show words of another. Absent if there are none. */
  readonly untranslated?: readonly string[];
}

/** The largest render of a field that is an SMS or has `maxBytes`. */
export interface Size {
  readonly token: string;
  readonly locale: string;
  readonly version: number;
  readonly document: string;
  readonly field: string;
  readonly sample: string;
  readonly theme?: string | undefined;
  readonly bytes: number;
  readonly maxBytes?: number | undefined;
  readonly sms?: SmsSize | undefined;
  readonly isOver: boolean;
}

export interface SmsSize {
  readonly encoding: 'GSM-7' | 'UCS-2';
  readonly segments: number;
  readonly maxSegments?: number | undefined;
  /** The language itself needs UCS-2, so no few characters are to blame. */
  readonly isInherent?: boolean;
  readonly offenders: readonly { readonly character: string; readonly codePoints: readonly string[] }[];
}

/** What was not tried as given. It never fails a check. */
export interface Note {
  readonly token?: string;
  readonly message: string;
}

export interface Summary {
  readonly errors: number;
  readonly warnings: number;
  readonly tokens: number;
  readonly templates: number;
  readonly renders: number;
}

export function countsOf(problems: readonly Diagnostic[]): Pick<Summary, 'errors' | 'warnings'> {
  const errors = problems.filter(isError).length;
  return { errors, warnings: problems.length - errors };
}

export function passes({ summary }: Report, isStrict: boolean): boolean {
  return summary.errors === 0 && (!isStrict || summary.warnings === 0);
}
