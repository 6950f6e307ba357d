import { type Details, type Diagnostic, type DiagnosticCode, diagnostic, isError } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../diagnostics/limits.js';
import type { Place } from './typed-tree.js';

/** Gathers what is wrong with one field. */
export class Problems {
  readonly list: Diagnostic[] = [];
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

  add(code: DiagnosticCode, message: string, { source, span }: Place, hint?: string): void {
    if (this.full) return;
    const problem = diagnostic(code, source.label ? `${message}, in ${source.label}` : message);
    if ((isError(problem) ? ++this.#errors : ++this.#warnings) > LIMITS.problems) return;
    this.list.push(diagnostic(code, problem.message, { ...this.subject, ...source.place(span), hint }));
  }
}
