import type { Barbershop } from '@barbershop/core';
import type { DependencyContainer } from 'tsyringe';
import { barbershopToken, barberToken } from './tokens.js';

/**
 * Makes a shop and each of its Barbers injectable in a container and its children.
 *
 * A later call, or one on a child, replaces the shop and the Barbers that the new shop has. The other Barbers stay.
 *
 * @returns The container.
 */
export function registerBarbers(container: DependencyContainer, shop: Barbershop): DependencyContainer {
  if (typeof shop?.getAllBarbers !== 'function') {
    throw new TypeError('registerBarbers takes a container and then a Barbershop, which builder.build() gives');
  }
  // Factories rather than values: they outlive clearInstances(), and follow a shop whose templates change.
  for (const { token, document } of shop.getAllBarbers()) {
    container.register(barberToken(token, document), { useFactory: () => shop.getBarber(token, document.name) });
  }
  return container.register(barbershopToken, { useFactory: () => shop });
}
