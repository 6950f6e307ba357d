/** Checks a connection URL. No message repeats any of it, since a malformed one may have its password anywhere. */
import { unescape as decoded } from 'node:querystring';
import { StoreError } from './error.js';

/** Gives the URL's passwords, in each spelling that a driver's message might have. */
export function secretsOfUrl(text: string): string[] {
  // A URL for a Unix socket has a user and no host, which `pg` takes and `URL` does not.
  const spelled = text.replace(/^([^/]*\/\/[^/]*@)\//, '$1localhost/');
  const url = /^postgres(ql)?:\/\//i.test(spelled) && URL.canParse(spelled) ? new URL(spelled) : undefined;
  // A bare / ? or # in a password ends the host early, and its pieces would show as a host, a port and a database.
  if (!url || text.includes('#') || [url.pathname, ...url.searchParams.keys()].some((part) => part.includes('@'))) {
    throw new StoreError(
      'invalid-argument',
      'Expected a database URL such as postgres://user@host:5432/database. Percent-encode any of / ? # @ in its password.',
    );
  }
  const inQuery = [...url.search.matchAll(/[?&]\w*password=([^&]*)/gi)].map(([, value = '']) => value);
  return [url.password, ...inQuery].flatMap((secret) => [
    secret,
    decoded(secret),
    decoded(secret.replaceAll('+', ' ')),
  ]);
}
