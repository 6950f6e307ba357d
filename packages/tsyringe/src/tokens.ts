/**
 * A Barber's token is a class, because tsyringe constructs a class that nobody registered where it would refuse a
 * string or symbol. The constructor asks the container's shop, which either has gained that Barber since it was
 * registered, or says why there is none.
 */
import { type Barber, BarberError, type Barbershop, type Document, type DocumentData } from '@barbershop/core';
import { type InjectionToken, inject, injectable } from 'tsyringe';

/** Resolves to the shop that was last given to `registerBarbers`, in this container or its nearest ancestor. */
export const barbershopToken: InjectionToken<Barbershop> = Symbol.for('@barbershop/tsyringe.Barbershop');

// Containers compare tokens by identity, so an entry can never be dropped. There is one for each pair of names in use.
const tokens = new Map<string, InjectionToken<unknown>>();

/**
 * The token of one Barber. It depends on the two names alone, so DocumentData that share a token share the Barber.
 *
 * @example
 * const barber = container.resolve(barberToken(Receipt, Sms)); // Barber<typeof Receipt, typeof Sms>
 */
export function barberToken<Data extends DocumentData = DocumentData, Doc extends Document = Document>(
  data: Data | string,
  document: Doc | string,
): InjectionToken<Barber<Data, Doc>> {
  const token = checkedName(typeof data === 'string' ? data : data?.token, 'first', 'a DocumentData or its token');
  const name = checkedName(
    typeof document === 'string' ? document : document?.name,
    'second',
    'a Document or its name',
  );
  // Quoted, so that no two pairs of names give one label.
  const label = `Barber<${JSON.stringify(token)}, ${JSON.stringify(name)}>`;
  const known = tokens.get(label) ?? lookupClass(label, token, name);
  tokens.set(label, known);
  // Only the caller's definitions carry the types. The Barber checks its data on every render.
  return known as InjectionToken<Barber<Data, Doc>>;
}

/**
 * Injects a Barber into a constructor parameter. It needs `experimentalDecorators`, and no `emitDecoratorMetadata`.
 *
 * @example
 * constructor(@injectBarber(Receipt, Sms) private readonly sms: Barber<typeof Receipt, typeof Sms>) {}
 */
export function injectBarber(data: DocumentData | string, document: Document | string): ParameterDecorator {
  return inject(barberToken(data, document));
}

function checkedName(name: unknown, position: string, expected: string): string {
  if (typeof name === 'string') return name;
  throw new TypeError(
    `The ${position} argument of barberToken and injectBarber must be ${expected}. ` +
      'Check the order of the arguments, and that no import cycle leaves the definition undefined.',
  );
}

function lookupClass(label: string, token: string, name: string): InjectionToken<unknown> {
  class Lookup {
    constructor(shop: Barbershop | undefined) {
      if (!shop) throw noShopError(label, token);
      // biome-ignore lint/correctness/noConstructorReturn: what the constructor returns is what tsyringe injects
      return shop.getBarber(token, name);
    }
  }
  Object.defineProperty(Lookup, 'name', { value: label });
  inject(barbershopToken, { isOptional: true })(Lookup, undefined, 0);
  injectable()(Lookup);
  return Lookup;
}

function noShopError(label: string, token: string): BarberError {
  return new BarberError([
    {
      code: 'unknown-barber',
      severity: 'error',
      message: `Cannot resolve ${label}: the container has no Barbershop`,
      token,
      hint: 'call registerBarbers(container, shop) first',
    },
  ]);
}
