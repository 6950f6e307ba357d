import { readFileSync } from 'node:fs';
import { BarbershopBuilder, defineDocument, field } from '@barbershop/core';
import { describe, expect, it } from 'vitest';
import { publishingContract } from '../../test/publishing-contract.js';
import { onEachEngine } from '../../test/store-engines.js';
import { builderOf, failure, key, outcomes, record, Sms } from '../../test/store-samples.js';
import { type Cursor, feedOf } from './feed.js';

onEachEngine((site) => {
  const publish = (...records) => site.store.publish(builderOf(), records);
  const french = (version) => record(version, 'Salut {{name}}', { locale: 'fr' });
  const v = (version) => ({ token: 'hello', version });

  describe('publishing', () => publishingContract(site));

  describe('retiring', () => {
    it('takes a version out of service and back, and keeps who did what', async () => {
      await site.store.publish(builderOf(), [record(1), record(2), french(2)], { by: 'ann' });
      expect(await site.store.retire(v(2), { by: "o'neil" })).toEqual([key(2), key(2, 'fr')]);
      expect(await site.store.retire(v(2))).toEqual([]);
      expect(await site.store.records()).toMatchObject([key(1)]);
      expect(await site.store.records({ includeRetired: true })).toHaveLength(3);
      expect(await site.store.restore({ ...v(2), locale: 'FR' })).toEqual([key(2, 'fr')]);
      expect(await site.store.restore(v(1))).toEqual([]);
      const history = await site.store.history('hello');
      expect(
        history.map(({ revision, action, locale, version, by }) => [revision, action, locale, version, by]),
      ).toEqual([
        [1, 'publish', 'en-US', 1, 'ann'],
        [1, 'publish', 'en-US', 2, 'ann'],
        [1, 'publish', 'fr', 2, 'ann'],
        [2, 'retire', 'en-US', 2, "o'neil"],
        [2, 'retire', 'fr', 2, "o'neil"],
        [3, 'restore', 'fr', 2, 'postgres'],
      ]);
      const [{ at }] = await site.sql(`select made_at as at from ${site.schema}.revisions where revision = 1`);
      expect(history[0].at).toEqual(at);
      expect(await site.store.history('bye')).toEqual([]);
    });

    it('does not restore a retired version that is published again, nor free its key', async () => {
      await publish(record(1), record(2));
      await site.store.retire(v(2));
      expect(await publish(record(2))).toMatchObject({ published: [], unchanged: [key(2)], retired: [key(2)] });
      expect((await failure(publish(record(2, 'Other')))).code).toBe('conflict');
      expect(await site.store.records()).toMatchObject([key(1)]);
    });

    it("refuses to take a document's last version unless forced, whatever other tokens have", async () => {
      const both = { targets: ['sms', 'push'], fields: { title: 'T', body: '{{name}}' } };
      await publish(record(1), record(2, '', both), record(1, '', { ...both, token: 'bye' }));
      const error = await failure(site.store.retire(v(2)));
      expect(error).toMatchObject({ code: 'last-version', keys: [key(2)] });
      expect(error.message).toContain('the document "push"');
      expect(await site.store.retire(v(2), { force: true })).toEqual([key(2)]);
      expect((await failure(site.store.retire(v(1)))).code).toBe('last-version');
    });

    it('lets one locale go while another serves the document', async () => {
      await publish(record(1), french(1));
      expect(await outcomes([site.store.retire(v(1))])).toEqual(['last-version']);
      expect(await site.store.retire(key(1, 'fr'))).toEqual([key(1, 'fr')]);
      expect(await outcomes([site.store.retire(key(1, 'en_US'))])).toEqual(['last-version']);
    });

    it('leaves one version under rival retires', async () => {
      await publish(record(1), record(2), record(3));
      const stores = await Promise.all([1, 2, 3].map(() => site.open()));
      const results = await outcomes(stores.map((store, n) => store.retire(v(n + 1))));
      expect(results.toSorted()).toEqual(['last-version', 'ok', 'ok']);
      expect(await site.store.records()).toHaveLength(1);
    });

    it('says what there is when a version is not found', async () => {
      await publish(record(1));
      expect(await failure(site.store.retire(v(7)))).toMatchObject({
        code: 'not-found',
        message: 'hello v7 was never published. The store has hello en-US v1.',
      });
      expect(await outcomes([site.store.restore(key(1, 'de'))])).toEqual(['not-found']);
    });
  });

  describe('the tables', () => {
    it('refuse to change or lose a row', async () => {
      await publish(record());
      for (const [table, column] of Object.entries({
        templates: 'version',
        revisions: 'revision',
        changes: 'revision',
      })) {
        const name = `${site.schema}.${table}`;
        for (const sql of [`update ${name} set ${column} = 1`, `delete from ${name}`, `truncate ${name} cascade`]) {
          await expect(site.sql(sql)).rejects.toThrow('are immutable');
        }
      }
    });

    it('are made once by rival starters, under any name, apart from other stores', async () => {
      const name = `A"; drop schema x; -- $$ $1 é'`;
      const stores = await Promise.all([1, 2, 3, 4, 5, 6].map(() => site.open(name)));
      await stores[0].publish(builderOf(), [record()]);
      expect(await stores[5].records()).toHaveLength(1);
      expect(await site.store.records()).toEqual([]);
    });

    it("are not made over another's", async () => {
      await site.sql('create schema shared; create table shared.templates (name text)');
      expect((await failure(site.open('shared'))).message).toContain('a schema of its own');
      expect(await site.sql("select tablename from pg_tables where schemaname = 'shared'")).toHaveLength(1);
    });

    it('are refused in a newer format, at open and later', async () => {
      await site.sql(`update ${site.schema}.store_format set version = 2`);
      expect((await failure(site.open())).message).toMatch(/has format 2, .* up to 1\. Upgrade/);
      const { store } = site;
      const calls = [store.records(), store.history(), publish(record()), store.retire(v(1)), feedOf(store).read()];
      expect(await outcomes(calls)).toEqual(Array(5).fill('newer-format'));
    });

    it('open whole from a dump of format 1, render, and take more', async () => {
      const dump = readFileSync(new URL('../../fixtures/postgres-1.sql', import.meta.url), 'utf8');
      await site.sql(`${dump}; reset all`);
      const store = await site.open('barbershop');
      const expected = JSON.parse(readFileSync(new URL('../../fixtures/postgres-1.json', import.meta.url), 'utf8'));
      expect(await store.records({ includeRetired: true })).toEqual(expected);
      expect((await store.history()).map(({ action, by, version }) => `${by} ${action} ${version}`)).toEqual([
        ...['ann publish 1', 'ann publish 1', 'ann publish 4294967296', 'bob publish 2', 'bob publish 3'],
        ...['cy retire 2', 'cy retire 3', 'ann restore 2'],
      ]);
      const Email = defineDocument('email', { subject: field.header(), body: field.html() });
      const builder = new BarbershopBuilder().installDocument(Sms).installDocument(Email);
      const shop = builder
        .copy()
        .installTemplateRecords(await store.records())
        .build();
      const data = { sender: 'A&B', amount: { value: '50.00', currency: 'USD' } };
      expect(shop.getBarber('receipt', Sms).render(data, 'en-US')).toEqual({ body: 'A&B paid you $50' });
      expect(shop.getBarber('receipt', Email).render(data, 'en-US').body).toBe('A&amp;B sent you $50.00');
      expect(shop.getBarber('auth/"code"', Sms).render({ codes: [7] }, 'ja').body).toBe('コード\0\ud800 7');
      const answer = await store.publish(builder, [...expected, { ...expected[0], version: 4 }]);
      expect(answer).toMatchObject({ published: [{ version: 4 }], retired: [{ version: 3 }] });
    });
  });

  describe('the feed', () => {
    const brief = ({ whole, changes }) => [whole, ...changes.map((each) => [each.record.version, each.retired])];

    it('gives the present state of what changed since a cursor', async () => {
      const feed = feedOf(site.store);
      const empty = await feed.read();
      await publish(record(1), record(2));
      const first = await feed.read(empty.cursor);
      expect(brief(first)).toEqual([false, [1, false], [2, false]]);
      expect(brief(await feed.read(first.cursor))).toEqual([false]);
      await publish(record(3));
      await site.store.retire(v(3));
      await site.store.retire(v(1));
      expect(brief(await feed.read(first.cursor))).toEqual([false, [1, true], [3, true]]);
      for (const foreign of [
        { ...first.cursor, stamp: 'other' },
        { ...first.cursor, revision: 99 },
      ]) {
        expect(brief(await feed.read(foreign))).toEqual([true, [1, true], [2, false], [3, true]]);
      }
    });

    it('leaves no gap and splits no publish under rival publishers', async () => {
      const rival = await site.open();
      const pairs = Array.from({ length: 12 }, (_, n) => [record(2 * n), record(2 * n + 1)]);
      const writing = Promise.all(pairs.map((pair) => rival.publish(builderOf(), pair)));
      const seen = [];
      for (let cursor: Cursor | undefined; cursor?.revision !== 12; ) {
        const read = await feedOf(site.store).read(cursor);
        seen.push(...read.changes.map((each) => each.record.version));
        expect(seen).toHaveLength(2 * read.cursor.revision);
        cursor = read.cursor;
      }
      await writing;
      expect(new Set(seen).size).toBe(24);
    });

    it('wakes a subscriber when it starts and at each change', async () => {
      const heard = [];
      feedOf(site.store).subscribe({ wake: () => heard.push('wake'), fail: (error) => heard.push(error) });
      await expect.poll(() => heard).toEqual(['wake']);
      await (await site.open()).publish(builderOf(), [record()]);
      await expect.poll(() => heard).toEqual(['wake', 'wake']);
    });
  });

  it('refuses bad arguments', async () => {
    const { store } = site;
    const calls = [
      store.publish({}, []),
      store.publish(builderOf(), record()),
      store.publish(builderOf(), Promise.resolve([])),
      store.publish(builderOf(), [record()], { dryrun: true }),
      store.publish(builderOf(), [record()], { by: '\0' }),
      publish(record(1, 'Hi', { token: 'x'.repeat(2001) })),
      store.retire(v('1')),
      store.retire(v(1), { force: 'no' }),
      store.restore(key(1, '??')),
      store.restore(),
      store.history(7),
      site.open('x'.repeat(64)),
      site.open(''),
    ];
    expect(await outcomes(calls)).toEqual(calls.map(() => 'invalid-argument'));
  });

  it('closes twice, refuses work after, and leaves the database to others', async () => {
    await Promise.all([site.store.close(), site.store.close()]);
    expect(await outcomes([site.store.records(), publish(record())])).toEqual(['closed', 'closed']);
    expect(await (await site.open()).records()).toEqual([]);
  });
});
