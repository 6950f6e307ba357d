import { describe, expect, it } from 'vitest';
import {
  BarbershopBuilder,
  defineDocument,
  defineDocumentData,
  field,
  matchOrFirstLocaleResolver,
  t,
} from '../index.js';

const Order = defineDocumentData('order', { id: t.string(), eta: t.string() });
const Sms = defineDocument('sms', { body: field.sms() });
const full = { id: 'A7', eta: 'soon' };
const old = { id: 'A7' };

function barberOf(listener, adjust = (builder) => builder) {
  const builder = new BarbershopBuilder().installDocument(Sms).setFallbackListener(listener);
  for (const [locale, versions] of Object.entries({ 'en-US': [1, 2, 3], fr: [1], de: [3], nb: [3], 'zh-CN': [3] }))
    for (const version of versions) {
      const fields = { body: version === 3 ? '{{id}} {{eta}}' : '{{id}}' };
      builder.installDocumentTemplate({ source: Order, targets: [Sms], locale, version, fields });
    }
  return adjust(builder).build().getBarber(Order, Sms);
}
function heardOf(data, locale, options = {}, adjust = undefined) {
  const heard = [];
  barberOf((fallback) => heard.push(fallback), adjust).render(data, locale, options);
  return heard;
}

describe('the fallback listener', () => {
  it.each(['en-US', 'en_GB', 'de-AT, fr;q=0.5', 'zh-Hans', 'no', '', undefined, '*', '*;q=0.5', 'ja;q=0'])(
    'hears nothing of %j',
    (locale) => expect(heardOf(full, locale)).toEqual([]),
  );

  it.each([
    ['ja', full, {}, ['no-translation']],
    ['ja, de;q=0.5', full, {}, ['no-translation']],
    ['zh-TW', full, {}, ['no-translation']],
    ['!!', full, {}, ['no-translation']],
    ['fr', full, {}, ['stale-translation']],
    ['ja, fr', full, {}, ['no-translation', 'stale-translation']],
    ['en-US', old, {}, ['incompatible-data']],
    ['de', old, {}, ['incompatible-data']],
    ['en-US', full, { version: 1 }, ['pinned-version']],
  ])('hears once why %s fell back (%#)', (locale, data, options, reasons) => {
    expect(heardOf(data, locale, options)).toMatchObject([{ reasons }]);
  });

  const oldest = (builder) => builder.setVersionResolver(({ options }) => Math.min(...options));
  it.each([
    ['de-AT', full, (builder) => builder.setLocaleResolver(matchOrFirstLocaleResolver), ['resolver']],
    ['en', full, oldest, ['resolver']],
    ['en', old, oldest, ['incompatible-data', 'resolver']],
  ])('hears what a resolver passed over (%#)', (locale, data, adjust, reasons) => {
    expect(heardOf(data, locale, {}, adjust)).toMatchObject([{ reasons }]);
  });

  it('is told what the data lacked, and none of its values', () => {
    const heard = heardOf({ id: 'A7', eta: 987654 }, 'en_us');
    expect(heard).toMatchObject([
      {
        token: 'order',
        document: 'sms',
        requested: ['en-US'],
        locale: 'en-US',
        version: 2,
        newestVersion: 3,
        diagnostics: [{ path: 'eta' }],
      },
    ]);
    expect(JSON.stringify(heard)).not.toMatch(/A7|987654/);
  });

  it('hears nothing of resolve, or of a render that fails', () => {
    const heard = [];
    const barber = barberOf((fallback) => heard.push(fallback));
    barber.resolve(full, 'ja');
    expect(barber.tryRender({}, 'ja').ok).toBe(false);
    expect(heard).toEqual([]);
  });

  it.each([
    ['throws', () => JSON.parse('')],
    ['rejects', () => Promise.reject(new Error('down'))],
  ])('does not stop a send when it %s', (_, listener) => {
    expect(barberOf(listener).render(full, 'ja').body).toBe('A7 soon');
  });
});
