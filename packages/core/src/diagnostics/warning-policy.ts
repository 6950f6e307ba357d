/** Decides the fate of a warning, for the build and for every tool: it is dropped, stays, or becomes an error. */
import { type Diagnostic, type DiagnosticCode, isError, WARNING_CODES, type WarningCode } from './diagnostic.js';
import { suggest } from './suggestion.js';

/** What `setWarningsAsErrors` and `ignoreWarnings` asked for. */
export interface WarningPolicy {
  readonly asErrors: boolean | 'all';
  readonly ignored: readonly WarningCode[];
}

/** The codes that `barber-ignore` comments name in one field, its layout and its partials. */
export interface Silence extends Pick<Diagnostic, 'token' | 'locale' | 'version' | 'field'> {
  readonly codes: readonly WarningCode[];
}

/** What `setWarningsAsErrors(true)` covers. A code added here would stop programs that start today. */
const COVERED_BY_TRUE: ReadonlySet<DiagnosticCode> = new Set([
  'unused-variable',
  'unused-document',
  'extra-field',
  'raw-output',
  'too-long',
  'variable-mismatch',
  'stray-brace',
  'missing-plural',
  'stale-translation',
]);

/**
 * Drops the warnings that are ignored, and makes errors of those that stop a build. An error stays as it is.
 *
 * @param silences For warnings that a tool found by itself. A builder's own have been through them already.
 */
export function applyWarningPolicy(
  problems: readonly Diagnostic[],
  { asErrors, ignored }: WarningPolicy,
  silences: readonly Silence[] = [],
): Diagnostic[] {
  return problems.flatMap((problem): Diagnostic | [] => {
    if (isError(problem)) return problem;
    if (ignored.some((code) => code === problem.code) || isSilenced(problem, silences)) return [];
    const stops = asErrors === 'all' || (asErrors && COVERED_BY_TRUE.has(problem.code));
    return stops ? { ...problem, severity: 'error' } : problem;
  });
}

/** A warning about a whole template or token is silenced from any of its fields. */
export function isSilenced(problem: Diagnostic, silences: readonly Silence[]): boolean {
  return silences.some(
    (silence) =>
      silence.token === problem.token &&
      silence.codes.some((code) => code === problem.code) &&
      (['locale', 'version', 'field'] as const).every((key) => (problem[key] ?? silence[key]) === silence[key]),
  );
}

export function isWarningCode(code: unknown): code is WarningCode {
  return WARNING_CODES.some((known) => known === code);
}

/** For a name that `isWarningCode` refuses. */
export function notAWarning(name: string): { readonly message: string; readonly hint: string | undefined } {
  return {
    message: `"${name}" is not the code of a warning, and only warnings can be ignored`,
    hint: suggest(name, WARNING_CODES),
  };
}
