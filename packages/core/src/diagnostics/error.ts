import {
  type Details,
  type Diagnostic,
  type DiagnosticCode,
  diagnostic,
  formatDiagnostic,
  isError,
} from './diagnostic.js';

/** Everything that Barbershop throws. The message is the printed form of all the diagnostics. */
export class BarberError extends Error {
  override readonly name: string = 'BarberError';
  /** The code of the first error. */
  readonly code: DiagnosticCode;
  /** Every problem found, errors before warnings. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[], options?: { readonly cause?: unknown }) {
    const ordered = [...diagnostics.filter(isError), ...diagnostics.filter((problem) => !isError(problem))];
    const heading = ordered.length > 1 ? [`${ordered.length} problems`] : [];
    super([...heading, ...ordered.map(formatDiagnostic)].join('\n\n'), options);
    this.code = ordered[0]?.code ?? 'invalid-definition';
    this.diagnostics = ordered;
  }
}

export function barberError(code: DiagnosticCode, message: string, details?: Details, cause?: unknown): BarberError {
  return new BarberError([diagnostic(code, message, details)], cause === undefined ? undefined : { cause });
}
