import { expect, it } from 'vitest';
import { onEachEngine } from '../../test/store-engines.js';
import { builderOf, key, outcomes, record } from '../../test/store-samples.js';
import { openLiveBarbershop } from '../postgres.js';

onEachEngine((site) => {
  const v1 = { token: 'hello', version: 1 };

  it('without createTables, takes a missing store for an empty one and leaves nothing behind', async () => {
    const store = await site.open('absent', { createTables: false });
    expect([await store.records(), await store.history()]).toEqual([[], []]);
    expect(await store.publish(builderOf(), [record()], { dryRun: true })).toMatchObject({ published: [key()] });
    expect(
      await outcomes([
        store.publish(builderOf(), [record(1, '{{nam}}')], { dryRun: true }),
        store.publish(builderOf(), [record()]),
        store.retire(v1),
        store.restore(v1),
      ]),
    ).toEqual(['unknown-variable', 'not-found', 'not-found', 'not-found']);
    expect(await site.sql("select 1 from pg_namespace where nspname = 'absent'")).toEqual([]);
  });

  it('without createTables, uses the tables once another has made them', async () => {
    const store = await site.open('later', { createTables: false });
    const shop = await openLiveBarbershop(builderOf(), store);
    await (await site.open('later')).publish(builderOf(), [record()]);
    await store.publish(builderOf(), [record(2, 'Hello {{name}}')]);
    await shop.refresh();
    await shop.close();
    expect(await store.records()).toMatchObject([key(1), key(2)]);
    expect(shop.getBarber('hello', 'sms').render({ name: 'Al' }, 'en')).toEqual({ body: 'Hello Al' });
  });

  it('refuses a flag that is not true or false', async () => {
    const calls = [site.open('absent', { createTables: 'no' }), site.store.records({ includeRetired: 'no' })];
    expect(await outcomes(calls)).toEqual(['invalid-argument', 'invalid-argument']);
  });
});
