/** Barbers that outlive a shop. Each finds its counterpart in the newest shop at its first use after a swap. */
import {
  type Barber,
  BarberError,
  type Barbershop,
  type Diagnostic,
  type Document,
  type DocumentData,
} from '@barbershop/core';

export class LiveBarbers {
  #shop: Barbershop;
  /** Barbers compare this and not the shop, so that an idle one keeps no old shop in memory. */
  #generation = 0;
  /** By document name, then by token. */
  readonly #handedOut = new Map<string, Map<string, Barber>>();

  constructor(shop: Barbershop) {
    this.#shop = shop;
  }

  swap(shop: Barbershop): void {
    if (shop === this.#shop) return;
    this.#shop = shop;
    this.#generation++;
  }

  get(data: DocumentData | string, document: Document | string): Barber {
    return this.#liveOf(this.#shop.getBarber(data, document));
  }

  all(): Barber[] {
    return this.#shop.getAllBarbers().map((barber) => this.#liveOf(barber));
  }

  #liveOf(barber: Barber): Barber {
    const byToken = this.#handedOut.get(barber.document.name) ?? new Map<string, Barber>();
    this.#handedOut.set(barber.document.name, byToken);
    const live = byToken.get(barber.token) ?? this.#follow(barber);
    byToken.set(barber.token, live);
    return live;
  }

  #follow(barber: Barber): Barber {
    const { token, document } = barber;
    let seen = this.#generation;
    const current = (): Barber => {
      if (seen !== this.#generation) {
        barber = counterpartIn(this.#shop, token, document);
        seen = this.#generation;
      }
      return barber;
    };
    return {
      token,
      document,
      get supportedVersionRanges() {
        return current().supportedVersionRanges;
      },
      render: (data, locale, options) => current().render(data, locale, options),
      tryRender: (data, locale, options) => current().tryRender(data, locale, options),
      resolve: (data, locale, options) => current().resolve(data, locale, options),
    };
  }
}

function counterpartIn(shop: Barbershop, token: string, document: Document): Barber {
  const isServed = shop.getTargetDocuments(token).some(({ name }) => name === document.name);
  return isServed ? shop.getBarber(token, document.name) : vacant(token, document);
}

function vacant(token: string, document: Document): Barber {
  const problem: Diagnostic = {
    code: 'unknown-barber',
    severity: 'error',
    message: `No template of "${token}" in service targets the document "${document.name}"`,
    token,
    hint: 'restore a retired version, or publish a new one',
  };
  const refuse = (): never => {
    throw new BarberError([problem]);
  };
  return {
    token,
    document,
    supportedVersionRanges: [],
    render: refuse,
    tryRender: () => ({ ok: false, error: new BarberError([problem]) }),
    resolve: refuse,
  };
}
