import { type Details, diagnostic } from '../diagnostics/diagnostic.js';
import { BarberError, barberError } from '../diagnostics/error.js';

/** Makes anything thrown during a render a `BarberError` that says which template it came from. */
export function failureOf(error: unknown, subject: Details): BarberError {
  if (!(error instanceof BarberError)) {
    // The cause's own message may quote the data, so it stays out of ours.
    return barberError(
      'invalid-data',
      'Reading the data threw an error',
      { ...subject, hint: 'see the cause of this error' },
      error,
    );
  }
  if (error.diagnostics.every(({ token }) => token !== undefined)) return error;
  const placed = error.diagnostics.map(({ code, severity, message, ...details }) => ({
    ...diagnostic(code, message, { ...subject, ...details }),
    severity,
  }));
  return new BarberError(placed, error.cause === undefined ? undefined : { cause: error.cause });
}
