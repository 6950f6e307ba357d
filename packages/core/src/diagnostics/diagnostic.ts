export const WARNING_CODES = [
  'unused-variable',
  'unused-document',
  'extra-field',
  'raw-output',
  'too-long',
  'variable-mismatch',
  'stray-brace',
  'missing-plural',
  'stale-translation',
  'foreign-syntax',
  'glued-link',
  'markup-in-text',
  'garbled-text',
  'unchecked-data',
  'value-replaced',
  'missing-image',
  'rounded-time',
  'doubled-preposition',
  'empty-branch',
  'missing-number',
  'markup-mismatch',
  'untranslated',
  'unpassed-argument',
] as const;

/** The codes that can be ignored. */
export type WarningCode = (typeof WARNING_CODES)[number];

/** Names a kind of problem. Codes are stable; messages may be reworded, and new codes may appear. */
export type DiagnosticCode =
  | 'syntax'
  | 'unknown-variable'
  | 'unknown-function'
  | 'unknown-partial'
  | 'type-mismatch'
  | 'unsafe-context'
  | 'missing-field'
  | 'missing-phrase'
  | 'empty-field'
  | 'unknown-document'
  | 'duplicate-template'
  | 'invalid-definition'
  | 'limit'
  | 'invalid-data'
  | 'invalid-option'
  | 'no-compatible-version'
  | 'bad-resolver'
  | 'unknown-barber'
  | WarningCode;

/** One problem, as plain data that survives `JSON.stringify`. */
export interface Diagnostic {
  readonly code: DiagnosticCode;
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly token?: string;
  readonly locale?: string;
  readonly version?: number;
  readonly field?: string;
  /** Where in the data, as in `items[2].price`. */
  readonly path?: string;
  readonly file?: string;
  /** From 1: in the file if there is one, else in the text of the field or partial. */
  readonly line?: number;
  /** From 1, in UTF-16 code units. */
  readonly column?: number;
  /** The source line, and under it a line of carets. */
  readonly excerpt?: string;
  readonly hint?: string;
}

export type Details = {
  readonly [Key in Exclude<keyof Diagnostic, 'code' | 'severity' | 'message'>]?: Diagnostic[Key] | undefined;
};

export function diagnostic(code: DiagnosticCode, message: string, details: Details = {}): Diagnostic {
  const severity = (WARNING_CODES as readonly string[]).includes(code) ? 'warning' : 'error';
  const known: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(details)) if (value !== undefined) known[key] = value;
  return { code, severity, message, ...known };
}

export function isError(problem: Diagnostic): boolean {
  return problem.severity === 'error';
}

/** How messages name a template, as in `receipt en-US v2`. Takes a template, a record, a key or a diagnostic. */
export function labelOf({ token, locale, version }: Pick<Diagnostic, 'token' | 'locale' | 'version'>): string {
  return `${token} ${locale} v${version}`;
}

/** A field is checked once for each target and theme, and would else report one slip several times. */
export function withoutRepeats(problems: readonly Diagnostic[]): Diagnostic[] {
  if (problems.length < 2) return [...problems];
  return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
}

/** The printed form: the code and message, where it is, the source line with a caret, and the hint. */
export function formatDiagnostic(problem: Diagnostic): string {
  const { token, locale, version, field, file, line, column, excerpt, hint } = problem;
  const subject = [token, locale, version === undefined ? '' : `v${version}`].filter(Boolean).join(' ');
  const position = file
    ? [file, line, column].filter(Boolean).join(':')
    : line && `line ${line}, column ${column ?? 1}`;
  const place = [subject, field && `field ${field}`, position].filter(Boolean).join(', ');
  return [
    `${problem.severity} ${problem.code}: ${problem.message}`,
    ...(place ? [`  at ${place}`] : []),
    ...(excerpt?.split('\n').map((text) => `  | ${text}`) ?? []),
    ...(hint ? [`  hint: ${hint}`] : []),
  ].join('\n');
}
