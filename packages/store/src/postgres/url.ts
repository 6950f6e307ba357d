/** Checks a connection URL. No message repeats any of it, since a malformed one may have its password anywhere. */
import { unescape as decoded } from 'node:querystring';
import { StoreError } from './error.js';

/** Gives the URL's passwords, in each spelling that a driver's message might have. */
export function secretsOfUrl(text: string): string[] {
  // A URL for a Unix socket has a user and no host, which `pg` takes and `URL` does not.
  const spelled = text.replace(/^([^/]*\/\/[^/]*@)\//, '$1localhost/');
  const url = /^postgres(ql)?:\/\//i.test(spelled) && URL.canParse(spelled) ? new URL(spelled) : undefined;
  if (!url && hasBadPort(spelled)) throw portError();
  if (!url || text.includes('#') || hasStrayPassword(url)) {
    throw new StoreError(
      'invalid-argument',
      'Expected a database URL such as postgres://user@host:5432/database. Percent-encode any of / ? # @ in its password.',
    );
  }
  const inQuery = url.search.split(/[?&]/).flatMap((pair) => {
    const [name = '', ...value] = pair.split('=');
    return /password$/i.test(decoded(name)) ? value.join('=') : [];
  });
  return [url.password, ...inQuery].flatMap((secret) => [
    secret,
    decoded(secret),
    decoded(secret.replaceAll('+', ' ')),
  ]);
}

export function portError(): StoreError {
  const advice = 'Check the URL and PGPORT, and percent-encode any of / ? # @ in a password.';
  return new StoreError('invalid-argument', `Expected a number from 1 to 65535 as the database's port. ${advice}`);
}

/** Whether the URL would do but for its port. */
function hasBadPort(text: string): boolean {
  const portless = text.replace(/^(postgres(?:ql)?:\/\/[^/?#]*):[^/?#@:\]]*(?=[/?][^@]*$|$)/i, '$1');
  return portless !== text && URL.canParse(portless);
}

/** A bare / or ? in a password, or a slip in the query, makes it part of a name that the server's messages repeat. */
function hasStrayPassword({ pathname, searchParams }: URL): boolean {
  if (/@|password=/i.test(pathname)) return true;
  return [...searchParams].some(
    ([name, value]) => !/password$/i.test(name) && (name.includes('@') || /@.*\/|password=/i.test(value)),
  );
}
