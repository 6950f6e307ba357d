/** Finds the Barbers of a catalog. Each is made when it is first asked for. */

import type { BuildContext } from '../build/build-context.js';
import type { Candidate } from '../build/candidate.js';
import type { Messages } from '../build/deferred-messages.js';
import { isDocument, isSameDocument } from '../build/documents.js';
import { shown } from '../build/shown.js';
import { memoize } from '../cache/memoize.js';
import { barberError } from '../diagnostics/error.js';
import { suggest } from '../diagnostics/suggestion.js';
import type { Document } from '../model/document.js';
import type { DocumentData } from '../model/document-data.js';
import { type Negotiator, negotiatorFor } from '../resolve/negotiator.js';
import { type Barber, createBarber } from './barber.js';
import { candidateSetOf } from './selection.js';

interface Barbers {
  get(data: DocumentData | string, document: Document | string): Barber;
  all(): Barber[];
  targets(data: DocumentData | string, version: number | 'newest' | undefined): Document[];
}

const tokenOf = (data: DocumentData | string): string => (typeof data === 'string' ? data : data?.token);

export function barbersOf(messages: Messages, context: BuildContext): Barbers {
  const made = new Map<readonly Candidate[], Barber>();
  // Most messages have the same locales, and can share what is remembered of each request.
  const negotiators = memoize(256, (locales: string) =>
    negotiatorFor(context.settings.localeResolver, locales.split(',')),
  );
  const negotiatorOf = (locales: readonly string[]): Negotiator | undefined => negotiators(locales.join());

  const get: Barbers['get'] = (data, wanted) => {
    const token = tokenOf(data);
    const message = messages.get(token);
    if (!message) {
      const hint = suggest(String(token), messages.keys()) ?? 'install a template for it';
      throw barberError('unknown-barber', `No template has the token ${shown(token)}`, { hint });
    }
    const name = typeof wanted === 'string' ? wanted : wanted?.name;
    const candidates = message.candidates.get(name);
    const document = context.documents.get(name);
    if (!candidates || !document) {
      const hint = suggest(String(name), message.candidates.keys());
      throw barberError('unknown-barber', `No template of "${token}" targets the document ${shown(name)}`, {
        token,
        hint,
      });
    }
    if (isDocument(wanted) && !isSameDocument(wanted, document)) {
      throw barberError('unknown-barber', `The installed document "${name}" has other fields than the one asked for`, {
        token,
      });
    }
    const barber =
      made.get(candidates) ??
      createBarber(document, candidateSetOf(token, message, candidates, context.settings, negotiatorOf), context);
    made.set(candidates, barber);
    return barber;
  };

  return {
    get,
    all: () =>
      [...messages.keys()].flatMap((token) =>
        [...(messages.get(token)?.candidates.keys() ?? [])].map((name) => get(token, name)),
      ),
    targets: (data, wanted) => {
      const message = messages.get(tokenOf(data));
      if (!message) return [];
      const version =
        wanted === 'newest' ? message.templates.reduce((most, each) => Math.max(most, each.version), 0) : wanted;
      return [...message.candidates]
        .filter(
          ([, candidates]) => version === undefined || candidates.some((candidate) => candidate.version === version),
        )
        .flatMap(([name]) => context.documents.get(name) ?? []);
    },
  };
}
