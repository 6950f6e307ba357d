import { type BarberError, barberError } from '../diagnostics/error.js';

/** A shop always offers an option, but a user's resolver may filter them all out before it asks a built-in one. */
export function noOptions(what: 'locale' | 'version', token: string): BarberError {
  return barberError('bad-resolver', `Expected a ${what} to choose from, found no options`, {
    token,
    hint: 'give the resolver one option or more',
  });
}
