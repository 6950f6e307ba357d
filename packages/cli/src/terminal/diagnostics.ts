import { relative } from 'node:path';
import { type BarberError, type Diagnostic, formatDiagnostic } from '@barbershop/core';
import { isError, withoutRepeats } from '@barbershop/core/tools';
import { colorsOf } from './colors.js';

/** By name, since the config may have loaded another copy of core. */
export function isBarberError(error: unknown): error is BarberError {
  return error instanceof Error && error.name === 'BarberError' && 'diagnostics' in error;
}

export function distinctErrorsFirst(problems: readonly Diagnostic[]): Diagnostic[] {
  return withoutRepeats(problems).sort((a, b) => Number(isError(b)) - Number(isError(a)));
}

/** With its file as seen from the working directory. */
export function withShortPath(problem: Diagnostic): Diagnostic {
  return problem.file === undefined ? problem : { ...problem, file: relative('.', problem.file) || '.' };
}

export function printDiagnostics(problems: readonly Diagnostic[], stream: NodeJS.WriteStream = process.stderr): void {
  const { red, yellow } = colorsOf(stream);
  for (const problem of problems) {
    const paint = problem.severity === 'error' ? red : yellow;
    stream.write(`${formatDiagnostic(withShortPath(problem)).replace(/^[^:]+/, paint)}\n\n`);
  }
}
