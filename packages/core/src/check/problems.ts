import {
  type Details,
  type Diagnostic,
  type DiagnosticCode,
  diagnostic,
  isError,
  type WarningCode,
} from '../diagnostics/diagnostic.js';
import { LIMITS } from '../diagnostics/limits.js';
import { isWarningCode, notAWarning } from '../diagnostics/warning-policy.js';
import type { Source } from './source.js';
import type { Place } from './typed-tree.js';

const NO_CODE = {
  message: 'This comment names no warning to ignore',
  hint: 'add a code, as in barber-ignore glued-link',
};

/** A partial's argument where it is passed, or where it is read and taken as left out. */
export interface ArgumentUse {
  /** Equal for the same argument of the same partial. */
  readonly id: string;
  readonly leftOut?: LeftOut;
}

export interface LeftOut extends Place {
  readonly name: string;
  readonly partial: string;
  readonly subject: Details;
}

/** Gathers what is wrong with one field. */
export class Problems {
  readonly list: Diagnostic[] = [];
  /** What the comments of all the field's texts name. */
  readonly ignored: WarningCode[] = [];
  /** Only the whole shop can tell whether these are a problem. */
  readonly argumentUses: ArgumentUse[] = [];
  #errors = 0;
  #warnings = 0;

  constructor(readonly subject: Details) {}

  get failed(): boolean {
    return this.#errors > 0;
  }

  /** So many errors that looking for more is not worth the time. */
  get full(): boolean {
    return this.#errors >= LIMITS.problems;
  }

  add(code: DiagnosticCode, message: string, place: Place, hint?: string): void {
    if (isWarningCode(code) && place.source.ignores(code)) return;
    this.#add(diagnostic(code, message), place, hint);
  }

  /** Notes the codes that a text's comments name, and warns of those that silence nothing. */
  readComments(source: Source): void {
    for (const { name, span } of source.ignored) {
      if (!isWarningCode(name)) {
        const { message, hint } = name === '' ? NO_CODE : notAWarning(name);
        this.#add({ code: 'invalid-option', severity: 'warning', message }, { source, span }, hint);
      } else if (!this.ignored.includes(name)) {
        this.ignored.push(name);
      }
    }
  }

  #add(problem: Diagnostic, { source, span }: Place, hint: string | undefined): void {
    if (this.full) return;
    if ((isError(problem) ? ++this.#errors : ++this.#warnings) > LIMITS.problems) return;
    const message = source.label ? `${problem.message}, in ${source.label}` : problem.message;
    const details = { ...this.subject, ...source.place(span), hint };
    this.list.push({ ...diagnostic(problem.code, message, details), severity: problem.severity });
  }
}
