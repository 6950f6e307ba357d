import { afterEach, describe, expect, it, vi } from 'vitest';
import { bodyOf, builder, deaf, numbered, record, storesOnPglite, watch, withFeed } from '../../test/live-shop.js';
import { StoreError } from '../postgres/error.js';

const storeWith = storesOnPglite();
const down = new StoreError('unavailable', 'The database is down.');

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

/** Holds back the answer of each read, after the database has given it, while `gate.isShut`. */
function gated(store) {
  const gate = { isShut: false, held: [] as (() => void)[], reads: 0, active: 0, mostActive: 0 };
  const slow = withFeed(store, (feed) => ({
    async read(since) {
      gate.reads++;
      gate.mostActive = Math.max(gate.mostActive, ++gate.active);
      const changes = await feed.read(since);
      if (gate.isShut) await new Promise<void>((resolve) => gate.held.push(resolve));
      gate.active--;
      return changes;
    },
  }));
  const open = () => {
    gate.isShut = false;
    for (const release of gate.held) release();
  };
  return { slow, gate, open };
}

describe('no publish is missed', () => {
  it('between the first read and listening', async () => {
    const store = await storeWith(numbered(1));
    const { slow, gate, open } = gated(store);
    gate.isShut = true;
    const opening = watch(slow);
    await expect.poll(() => gate.held).toHaveLength(1);
    await store.publish(builder(), [numbered(2)]);
    open();
    const { shop } = await opening;
    await expect.poll(() => bodyOf(shop)).toBe('2 Kim');
  });

  it('during a read, and reads do not overlap', async () => {
    const store = await storeWith(numbered(1));
    const { slow, gate, open } = gated(store);
    const { shop, changes } = await watch(slow);
    // The second read is the one for the start of listening.
    await expect.poll(() => gate).toMatchObject({ reads: 2, active: 0 });
    gate.isShut = true;
    await store.publish(builder(), [numbered(2)]);
    await expect.poll(() => gate.held).toHaveLength(1);
    await store.publish(builder(), [numbered(3)]);
    open();
    await expect.poll(() => bodyOf(shop)).toBe('3 Kim');
    expect(changes).toMatchObject([{ revision: 2 }, { revision: 3 }]);
    expect(gate.mostActive).toBe(1);
  });

  it('by a refresh that is asked for during an older read, and many share one read', async () => {
    const store = await storeWith(numbered(1));
    const { slow, gate, open } = gated(deaf(store));
    const { shop } = await watch(slow);
    gate.isShut = true;
    shop.refresh();
    await expect.poll(() => gate.held).toHaveLength(1);
    await store.publish(builder(), [numbered(2)]);
    const bodies = Array.from({ length: 20 }, () => shop.refresh().then(() => bodyOf(shop)));
    open();
    expect(new Set(await Promise.all(bodies))).toEqual(new Set(['2 Kim']));
    expect(gate.reads).toBe(3);
  });

  it('when the read for its notification fails', async () => {
    const store = await storeWith(numbered(1));
    let isDown = false;
    const flaky = withFeed(store, (feed) => ({ read: (since) => (isDown ? Promise.reject(down) : feed.read(since)) }));
    const { shop, errors } = await watch(flaky);
    await shop.refresh();
    isDown = true;
    await store.publish(builder(), [numbered(2)]);
    await expect(shop.refresh()).rejects.toBe(down);
    await expect(shop.refresh()).rejects.toBe(down);
    expect([bodyOf(shop), errors]).toEqual(['1 Kim', [down]]);
    isDown = false;
    await expect.poll(() => bodyOf(shop)).toBe('2 Kim');
    isDown = true;
    await expect(shop.refresh()).rejects.toBe(down);
    expect(errors).toEqual([down, down]);
  });
});

describe('listeners', () => {
  const unfit = record(2, '{{name}}', { targets: ['push'] });
  const newer = () => builder().installDocument({ name: 'push', fields: { body: { optional: false } } });
  const warnings = () => vi.spyOn(process, 'emitWarning').mockImplementation(() => {});

  it('may throw or reject, and stop nothing', async () => {
    const warned = warnings();
    const store = await storeWith(numbered(1));
    const onError = () => {
      throw new Error('No log');
    };
    const { shop } = await watch(store, builder(), { onError, onChange: () => Promise.reject(new Error('No cache')) });
    await store.publish(newer(), [unfit, numbered(3)]);
    await shop.refresh();
    expect(bodyOf(shop)).toBe('3 Kim');
    await expect
      .poll(() => warned.mock.calls.map(([message]) => message).sort())
      .toEqual([expect.stringMatching(/onChange.*No cache/), expect.stringMatching(/onError.*No log.*left out/s)]);
  });

  it('are by default a process warning', async () => {
    const warned = warnings();
    const store = await storeWith();
    await store.publish(newer(), [unfit]);
    await watch(store, builder(), { onError: undefined });
    expect(warned.mock.calls).toEqual([[expect.stringContaining('v2 is left out'), 'BarbershopWarning']]);
  });
});

describe('closing', () => {
  it('can be repeated, and leaves the Barbers rendering and the store open', async () => {
    const store = await storeWith(numbered(1));
    const { slow, gate } = gated(store);
    const { shop, errors } = await watch(slow, builder(), { pollMillis: 1 });
    await Promise.all([shop.close(), shop.close()]);
    const { reads } = gate;
    await store.publish(builder(), [numbered(2)]);
    await expect(shop.refresh()).rejects.toMatchObject({ code: 'closed' });
    expect([bodyOf(shop), errors, gate.reads]).toEqual(['1 Kim', [], reads]);
  });

  it('does not wait for a read that hangs, drops its answer, and leaves no timer', async () => {
    const store = await storeWith(numbered(1));
    const { slow, gate, open } = gated(deaf(store));
    const { shop, changes } = await watch(slow);
    await store.publish(builder(), [numbered(2)]);
    gate.isShut = true;
    const refreshing = shop.refresh();
    await expect.poll(() => gate.held).toHaveLength(1);
    vi.useFakeTimers();
    await Promise.all([shop.close(), vi.runAllTimersAsync()]);
    open();
    await expect(refreshing).rejects.toMatchObject({ code: 'closed' });
    expect([bodyOf(shop), changes, vi.getTimerCount()]).toEqual(['1 Kim', [], 0]);
  });

  it('the store first is reported, and the templates keep serving', async () => {
    const store = await storeWith(numbered(1));
    const { shop, errors } = await watch(store, builder(), { pollMillis: 1 });
    await store.close();
    await expect.poll(() => errors).toMatchObject([{ code: 'closed' }]);
    expect(bodyOf(shop)).toBe('1 Kim');
  });
});
