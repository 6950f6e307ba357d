import { BarbershopBuilder } from '@barbershop/core';
import { openPostgresStore } from '@barbershop/store/postgres';
import { describe, expect, it } from 'vitest';
import { postgresSkip } from '../../../../test/postgres-server.js';
import { emptyStores } from '../../test/database-project.js';

describe.skipIf(postgresSkip)('on a database with no store', () => {
  const emptyStore = emptyStores();

  it('only a real push makes tables', async () => {
    const { url, schema, checkout } = emptyStore();
    const { run } = checkout();
    const store = await openPostgresStore(url, { schema, createTables: false });
    const publishNothing = () => store.publish(new BarbershopBuilder(), []);
    try {
      expect(await run('push', '--dry-run')).toMatchObject({
        status: 0,
        stdout: expect.stringContaining('2 to publish'),
      });
      expect(await run('pull')).toMatchObject({ status: 0, stderr: expect.stringContaining('no template in service') });
      expect(await run('history', '--json')).toMatchObject({ status: 0, stdout: '[]\n' });
      expect(await run('retire', 'code', '1')).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('never published'),
      });
      await expect(publishNothing()).rejects.toMatchObject({ code: 'not-found' });
      await run('push');
      expect(await publishNothing()).toMatchObject({ published: [] });
    } finally {
      await store.close();
    }
  });
});
