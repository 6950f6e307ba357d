/** Finds the Barbers of a catalog. Each is made when it is first asked for. */
import { memoize } from '../cache/memoize.js';
import { barberError } from '../diagnostics/error.js';
import { suggest } from '../diagnostics/suggestion.js';
import type { Document } from '../model/document.js';
import type { DocumentData } from '../model/document-data.js';
import { type Negotiator, negotiatorFor } from '../resolve/negotiator.js';
import { type Barber, createBarber } from './barber.js';
import type { Catalog } from './catalog.js';
import { isDocument, isSameDocument } from './documents.js';
import { shown } from './fittings.js';
import type { Variant } from './message.js';
import { shelfOf } from './selection.js';

interface Barbers {
  get(data: DocumentData | string, document: Document | string): Barber;
  all(): Barber[];
  targets(data: DocumentData | string, version: number | undefined): Document[];
}

const tokenOf = (data: DocumentData | string): string => (typeof data === 'string' ? data : data?.token);

export function barbersOf({ messages, fittings }: Catalog): Barbers {
  const made = new Map<readonly Variant[], Barber>();
  // Most messages have the same locales, and can share what is remembered of each request.
  const negotiators = memoize(256, (locales: string) =>
    negotiatorFor(fittings.settings.localeResolver, locales.split(',')),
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
    const variants = message.variants.get(name);
    const document = fittings.documents.get(name);
    if (!variants || !document) {
      const hint = suggest(String(name), message.variants.keys());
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
      made.get(variants) ??
      createBarber(document, shelfOf(token, message, variants, fittings.settings, negotiatorOf), fittings);
    made.set(variants, barber);
    return barber;
  };

  return {
    get,
    all: () => [...messages].flatMap(([token, { variants }]) => [...variants.keys()].map((name) => get(token, name))),
    targets: (data, version) =>
      [...(messages.get(tokenOf(data))?.variants ?? [])]
        .filter(([, variants]) => version === undefined || variants.some((variant) => variant.version === version))
        .flatMap(([name]) => fittings.documents.get(name) ?? []),
  };
}
