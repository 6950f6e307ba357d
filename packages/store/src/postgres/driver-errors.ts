/** Turns a driver's error into the store's. The original is never kept as a cause, since it may hold the password. */
import { StoreError } from './error.js';

/** SQLSTATEs of what may pass: a lost connection, a deadlock, no resources, a shutdown, a time-out. */
const PASSING = /^(08|40|53|57|58|55P03|25P03)/;
/** Failures to log in that `pg` finds on its own side. */
const LOGIN = /SASL|SSL|certificate/;

const ADVICE: Readonly<Record<string, string>> = {
  '55P03': 'Another publisher holds the lock; try again.',
  '25P03': 'This process held the lock for too long; if its check needs the time, raise timeoutMillis.',
  '42501': "Grant the role what it lacks. The store's tables are made by the first role that opens it.",
  '25006': 'Changes, and the first opening of a store, need a database that can be written.',
  '42P07': 'The schema holds tables of something else; give the store a schema of its own.',
};

export function failureOf(error: unknown, secrets: readonly string[] = []): StoreError {
  if (error instanceof StoreError) return error;
  const { code, severity }: { code?: unknown; severity?: unknown } = Object(error);
  const state = severity === undefined ? undefined : String(code);
  const reason = secrets
    .filter(Boolean)
    .toSorted((a, b) => b.length - a.length)
    .reduce((text, secret) => text.replaceAll(secret, '***'), reasonOf(error));
  const detail = state ? `${reason} (SQLSTATE ${state}). ${ADVICE[state] ?? ''}`.trim() : reason;
  return (state ? PASSING.test(state) : !LOGIN.test(reason))
    ? new StoreError('unavailable', `The database is unavailable: ${detail}`)
    : new StoreError('refused', `The database refused: ${detail}`);
}

function reasonOf(error: unknown): string {
  // Node gives one of these, with no message, when each address of a host fails.
  if (error instanceof AggregateError) return error.errors.map(reasonOf).join('; ');
  return error instanceof Error ? error.message : String(error);
}

export function closedError(): StoreError {
  return new StoreError('closed', 'The store is closed. Open another with openPostgresStore.');
}
