import type { Barbershop, BarbershopBuilder } from '@barbershop/core';
import { StoreError } from '../postgres/error.js';
import { type ChangeFeed, feedOf } from '../postgres/feed.js';
import type { PostgresStore } from '../postgres/store-types.js';
import { AppBuilder } from './app-builder.js';
import { Follower } from './follower.js';
import { LiveBarbers } from './live-barbers.js';
import { LiveTemplates } from './live-templates.js';
import type { LiveBarbershop, LiveOptions } from './live-types.js';
import { checkedOptionsOf } from './options.js';

/**
 * Builds a shop from the builder and the store's templates, and keeps it in step with the store.
 * Later changes to the builder do not reach it. A stored template that does not build is left out and reported.
 *
 * @throws `BarberError` if the builder has errors of its own, and `StoreError` if the store cannot be read.
 * @example
 * const shop = await openLiveBarbershop(builder, store, { onError: (error) => log.error(error) });
 * const barber = shop.getBarber(Receipt, Sms); // follows every publish
 */
export async function openLiveBarbershop(
  builder: BarbershopBuilder,
  store: PostgresStore,
  options?: LiveOptions,
): Promise<LiveBarbershop> {
  if (typeof builder?.copy !== 'function') {
    throw new StoreError('invalid-argument', 'Expected a BarbershopBuilder first: pass it without calling build().');
  }
  const feed = feedOf(store);
  const { pollMillis, listen, onError, onChange } = checkedOptionsOf(options);
  const templates = new LiveTemplates(new AppBuilder(builder));
  const first = await feed.read();
  for (const error of templates.apply(first).leftOut) onError(error);

  const barbers = new LiveBarbers(templates.shop);
  const followed: ChangeFeed = listen ? feed : { read: (since) => feed.read(since), subscribe: () => async () => {} };
  const follower = new Follower(followed, first.cursor, pollMillis, {
    apply(changes) {
      const { added, removed, leftOut } = templates.apply(changes);
      barbers.swap(templates.shop);
      for (const error of leftOut) onError(error);
      if (added.length > 0 || removed.length > 0) onChange({ revision: changes.cursor.revision, added, removed });
    },
    fail: onError,
  });
  const getBarber: LiveBarbers['get'] = (data, document) => barbers.get(data, document);
  return {
    // As in any shop, only the caller's definitions carry the types.
    getBarber: getBarber as Barbershop['getBarber'],
    getAllBarbers: () => barbers.all(),
    getTargetDocuments: (data, version) => templates.shop.getTargetDocuments(data, version),
    getWarnings: () => templates.warnings(),
    newBuilder: () => templates.newBuilder(),
    refresh: () => follower.refresh(),
    close: () => follower.close(),
  };
}
