import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { onEachEngine } from '../../test/store-engines.js';
import { builderOf, failure, key, record, Sms } from '../../test/store-samples.js';
import { openLiveBarbershop } from '../live/live-barbershop.js';

onEachEngine((site) => {
  const publish = (...records) => site.store.publish(builderOf(), records);
  const saying = (hi, locale = 'en-US') => record(1, '{{>hi}}!', { locale, phrases: hi && { hi } });
  const contents = async () =>
    (await site.sql(`select content::text from ${site.schema}.templates`)).map(({ content }) => JSON.parse(content));

  it('stores, compares and checks phrases', async () => {
    await publish(saying('Hi {{name}}'));
    expect(await site.store.records()).toMatchObject([saying('Hi {{name}}')]);
    expect((await publish(saying('Hi {{name}}'))).unchanged).toEqual([key()]);
    expect((await failure(publish(saying('Yo {{name}}')))).message).toContain('differs in the phrase "hi"');
    expect((await failure(publish(saying(undefined, 'de')))).code).toBe('missing-phrase');
    const fixture = new URL('../../fixtures/postgres-phrases.json', import.meta.url);
    expect(await contents()).toEqual([JSON.parse(readFileSync(fixture, 'utf8'))]);
  });

  it('guards only the rows that an earlier release would misread', async () => {
    await publish(record(1), record(2, '', { fields: { 'sms.body': '{{name}}' } }));
    expect((await contents()).map(({ syntax }) => syntax)).toEqual([undefined, 'needs a newer Barbershop:']);
  });

  it('serves phrases live', async () => {
    await publish(saying('Hi {{name}}'), saying('Hallo {{name}}', 'de'));
    const live = await openLiveBarbershop(builderOf(), site.store);
    try {
      expect(live.getBarber('hello', Sms).render({ name: 'Al' }, 'de')).toEqual({ body: 'Hallo Al!' });
    } finally {
      await live.close();
    }
  });
});
