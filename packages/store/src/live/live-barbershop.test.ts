import { type Barbershop, type Diagnostic, defineDocumentTemplate } from '@barbershop/core';
import { describe, expect, it } from 'vitest';
import { bodyOf, builder, Farewell, kim, record, Sms, storesOnPglite, Welcome, watch } from '../../test/live-shop.js';

const storeWith = storesOnPglite();
const hi = record(1, 'Hi {{name}}');
const hello = record(2, 'Hello {{name}}');
const codesOf = (shop: Barbershop) => shop.getWarnings().map(({ code }: Diagnostic) => code);

describe('Barbers that were handed out', () => {
  it('follow a publish, however they were got', async () => {
    const store = await storeWith(hi);
    const { shop, changes } = await watch(store);
    const barber = shop.getBarber(Welcome, Sms);
    const { render, tryRender, resolve } = barber;
    const [listed] = shop.getAllBarbers();
    expect(render(kim, 'en-US').body).toBe('Hi Kim');

    await store.publish(builder(), [hello]);
    await expect.poll(() => render(kim, 'en-US').body).toBe('Hello Kim');
    expect(tryRender(kim, 'en-US')).toEqual({ ok: true, document: { body: 'Hello Kim' } });
    expect(resolve(kim, 'en-US')).toEqual({ locale: 'en-US', version: 2 });
    expect(render(kim, 'en-US', { version: 1 }).body).toBe('Hi Kim');
    expect(barber.supportedVersionRanges).toEqual([{ min: 1, max: 2 }]);
    expect(listed).toBe(barber);
    expect(shop.getBarber('welcome', 'sms')).toBe(barber);
    expect(shop.getTargetDocuments(Welcome, 2)).toEqual([Sms]);
    expect(shop.getTargetDocuments(Welcome, 'newest')).toEqual([Sms]);
    expect(changes).toEqual([{ revision: 2, added: [{ token: 'welcome', locale: 'en-US', version: 2 }], removed: [] }]);
  });

  it('roll back, give unknown-barber once all is retired, and revive', async () => {
    const store = await storeWith(hi, hello);
    const { shop, changes } = await watch(store);
    const barber = shop.getBarber(Welcome, Sms);
    await store.retire({ token: 'welcome', version: 2 });
    await shop.refresh();
    expect(barber.render(kim, 'en-US').body).toBe('Hi Kim');
    expect(changes).toMatchObject([{ added: [], removed: [{ version: 2 }] }]);

    await store.retire({ token: 'welcome', version: 1 }, { force: true });
    await shop.refresh();
    const unknown = expect.objectContaining({ name: 'BarberError', code: 'unknown-barber' });
    expect(() => barber.render(kim, 'en-US')).toThrow(unknown);
    expect(() => barber.resolve(kim, 'en-US')).toThrow(unknown);
    expect(() => shop.getBarber(Welcome, Sms)).toThrow(unknown);
    expect(barber.tryRender(kim, 'en-US')).toEqual({ ok: false, error: unknown });
    expect(barber.supportedVersionRanges).toEqual([]);
    expect(shop.getAllBarbers()).toEqual([]);

    await store.restore({ token: 'welcome', version: 2 });
    await expect.poll(() => barber.tryRender(kim, 'en-US')).toEqual({ ok: true, document: { body: 'Hello Kim' } });
  });
});

describe('a swap', () => {
  it('shows one publish whole', async () => {
    const set = (version: number) =>
      ['welcome', 'farewell'].flatMap((token) =>
        ['en-US', 'de', 'fr'].map((locale) => record(version, `${version} {{name}}`, { token, locale })),
      );
    const store = await storeWith(...set(1));
    const seen = new Set<string>();
    const look = () => seen.add([...new Set(set(1).map(({ locale, token }) => bodyOf(shop, locale, token)))].join());
    const { shop } = await watch(store, builder(), { pollMillis: 1, onChange: look });
    for (const version of [2, 3, 4]) {
      await store.publish(builder(), set(version));
      await shop.refresh();
    }
    expect([...seen]).toEqual(['2 Kim', '3 Kim', '4 Kim']);
  });

  it('compiles only the token that changed', async () => {
    const parsed: string[] = [];
    const counted = (log: string[]) =>
      builder().installSyntax({
        name: 'counted',
        parse(text) {
          log.push(text);
          return [{ kind: 'text', text, span: { start: 0, end: text.length } }];
        },
      });
    const plain = (token: string, version: number) =>
      record(version, `${token} ${version}`, { token, syntax: 'counted' });
    const store = await storeWith();
    await store.publish(counted([]), [plain('welcome', 1), plain('farewell', 1)]);
    const { shop } = await watch(store, counted(parsed));
    expect(parsed.splice(0)).toContain('farewell 1');
    await store.publish(counted([]), [plain('welcome', 2)]);
    await shop.refresh();
    expect([bodyOf(shop), bodyOf(shop, 'en-US', 'farewell')]).toEqual(['welcome 2', 'farewell 1']);
    expect(parsed).toEqual(['welcome 1', 'welcome 2']);
  });
});

describe('the default locale', () => {
  const french = record(1, 'Salut {{name}}', { locale: 'fr' });
  const german = record(1, 'Hallo {{name}}', { locale: 'de' });

  it('is that of the first record ever published, in every process and after its retirement', async () => {
    const store = await storeWith();
    const { shop: early } = await watch(store);
    await store.publish(builder(), [{ ...french, token: 'farewell' }]);
    await store.publish(builder(), [german, hi, french]);
    await store.retire({ token: 'farewell', version: 1 }, { force: true });
    await early.refresh();
    const { shop: late } = await watch(store);
    const shops = [early, late, late.newBuilder().build()];
    expect(shops.map((shop) => bodyOf(shop, 'ja'))).toEqual(['Salut Kim', 'Salut Kim', 'Salut Kim']);
  });

  it("is the builder's, if it sets one or has a template", async () => {
    const store = await storeWith(french, german, hi);
    const inCode = defineDocumentTemplate({
      source: Farewell,
      targets: [Sms],
      locale: 'de',
      fields: { body: 'Ade {{name}}' },
    });
    expect(bodyOf((await watch(store, builder().setDefaultLocale('en'))).shop, 'ja')).toBe('Hi Kim');
    expect(bodyOf((await watch(store, builder().installDocumentTemplate(inCode))).shop, 'ja')).toBe('Hallo Kim');
  });
});

describe('the builder', () => {
  it('may be all there is, until the first publish', async () => {
    const store = await storeWith();
    const { shop, errors } = await watch(store, builder().setWarningsAsErrors());
    expect(shop.getAllBarbers()).toEqual([]);
    expect(codesOf(shop)).toEqual(['unused-document']);
    await store.publish(builder(), [hi]);
    await expect.poll(() => shop.getAllBarbers()).toHaveLength(1);
    expect([codesOf(shop), errors]).toEqual([[], []]);
  });

  it.each([
    ['invalid-option', builder().setDefaultTimeZone('Mars/Olympus')],
    ['unknown-variable', builder().installTemplateRecords([record(1, '{{nmae}}')])],
    [
      'stray-brace',
      builder()
        .setWarningsAsErrors()
        .installTemplateRecords([record(1, '{name} {{name}}')]),
    ],
  ])('throws its own %s at the start', async (code, broken) => {
    await expect(watch(await storeWith(), broken)).rejects.toMatchObject({ name: 'BarberError', code });
  });

  it('is not changed, and its later changes do not reach the shop', async () => {
    const store = await storeWith(hi);
    const mine = builder();
    const opening = watch(store, mine);
    mine.installTemplateRecords([record(9, 'Mine {{name}}')]).setDefaultTimeZone('Mars/Olympus');
    const { shop } = await opening;
    await store.publish(builder(), [hello]);
    await shop.refresh();
    expect(bodyOf(shop)).toBe('Hello Kim');
    expect(mine.inspect().templates.map(({ version }) => version)).toEqual([9]);
  });

  it('comes back from newBuilder with its settings and the templates in service', async () => {
    const { shop } = await watch(await storeWith(hi), builder().setWarningsAsErrors());
    expect(bodyOf(shop.newBuilder().build())).toBe('Hi Kim');
    const again = shop.newBuilder().installTemplateRecords([record(2, '{name} {{name}}')]);
    expect(again.check()).toMatchObject([{ code: 'stray-brace', severity: 'error' }]);
  });
});

it.each([
  [/BarbershopBuilder/, builder().build(), undefined, {}],
  [/openPostgresStore/, builder(), 'postgres://', {}],
  [/pollMillis/, builder(), undefined, { pollMillis: 0 }],
  [/pollMillis/, builder(), undefined, { pollMillis: Number.POSITIVE_INFINITY }],
  [/pollMillis/, builder(), undefined, { pollMillis: '5' }],
  [/listen/, builder(), undefined, { listen: 'no' }],
  [/onError/, builder(), undefined, { onError: 'log' }],
])('refuses a wrong argument, naming %s', async (message, from, store, options) => {
  await expect(watch(store ?? (await storeWith()), from, options)).rejects.toMatchObject({
    code: 'invalid-argument',
    message: expect.stringMatching(message),
  });
});
