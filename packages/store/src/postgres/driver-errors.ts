/** Turns a driver's error into the store's. The original is never kept as a cause, since it may hold the password. */
import { StoreError } from './error.js';

/** SQLSTATEs of what may pass: a lost connection, a deadlock, no resources, a shutdown, a time-out. */
const PASSING = /^(08|40|53|57|58|55P03|25P03)/;
/** Failures to log in that `pg` finds on its own side. */
const LOGIN = /SASL|SSL|certificate/;
/** PgBouncer gives all its errors the SQLSTATE 08P01, so only their words tell those that will not pass. */
const POOLER_REFUSAL =
  /authentication failed|auth failed|wrong password|no such (user|database)|login rejected|not allowed|(SSL|TLS) required|unsupported startup|no username|bouncer config error|does not exist/i;
/** SQLSTATEs of a table or a schema that is not there. */
const MISSING = /^(42P01|3F000)$/;
/** Node's codes for a port, a key or a certificate that cannot be used as it is given. */
const BAD_SETTING = /^(ERR_SOCKET_BAD_PORT|ERR_INVALID_URL|ERR_OSSL_)/;

const ADVICE: Readonly<Record<string, string>> = {
  '55P03': 'Another publisher holds the lock; try again.',
  '25P03': 'This process held the lock for too long; if its check needs the time, raise timeoutMillis.',
  '42501': "Grant the role what it lacks. The store's tables are made by the first role that opens it.",
  '25006': 'Changes, and the first opening of a store, need a database that can be written.',
  '42P07': 'The schema holds tables of something else; give the store a schema of its own.',
};

/** The tables are as a restore leaves them on its way. */
export class IncompleteError extends StoreError {
  constructor(reason: string) {
    const advice = 'If a restore is under way, wait for its end; if none is, restore the whole schema from a backup.';
    super('unavailable', `The store is incomplete or busy: ${reason}. ${advice}`);
  }
}

export function failureOf(error: unknown, secrets: readonly string[] = []): StoreError {
  if (error instanceof StoreError) return error;
  const { code, severity, syscall }: { code?: unknown; severity?: unknown; syscall?: unknown } = Object(error);
  const state = severity === undefined ? undefined : String(code);
  const isOfFile = syscall === 'open' || code === 'EISDIR';
  if (isOfFile || BAD_SETTING.test(String(code))) return settingsError(error, secrets);
  const words = reasonOf(error);
  const reason = withoutSecrets(words, secrets);
  if (state && MISSING.test(state)) return new IncompleteError(`${reason} (SQLSTATE ${state})`);
  const detail = state ? `${reason} (SQLSTATE ${state}). ${ADVICE[state] ?? ''}`.trim() : reason;
  const mayPass = state
    ? PASSING.test(state) && !(state === '08P01' && POOLER_REFUSAL.test(words))
    : syscall === 'getaddrinfo' || !LOGIN.test(words);
  return mayPass
    ? new StoreError('unavailable', `The database is unavailable: ${detail}`)
    : new StoreError('refused', `The database refused: ${detail}`);
}

/** For what fails before any server is asked. */
export function settingsError(error: unknown, secrets: readonly string[]): StoreError {
  const { code, syscall }: { code?: unknown; syscall?: unknown } = Object(error);
  const lead = syscall
    ? 'The file named by sslrootcert, sslcert or sslkey cannot be read'
    : String(code).startsWith('ERR_OSSL_')
      ? 'The sslcert or sslkey cannot be used'
      : "The database's connection settings are wrong";
  return new StoreError('invalid-argument', `${lead}: ${withoutSecrets(reasonOf(error), secrets)}`);
}

function withoutSecrets(text: string, secrets: readonly string[]): string {
  return secrets
    .filter(Boolean)
    .toSorted((a, b) => b.length - a.length)
    .reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
}

function reasonOf(error: unknown): string {
  // Node gives one of these, with no message, when each address of a host fails.
  if (error instanceof AggregateError) return error.errors.map(reasonOf).join('; ');
  return error instanceof Error ? error.message : String(error);
}

export function closedError(): StoreError {
  return new StoreError('closed', 'The store is closed. Open another with openPostgresStore.');
}
