import { describe, expect, it, vi } from 'vitest';
import {
  BarbershopBuilder,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  field,
  specifiedOrNewestCompatibleVersionResolver,
  strictVersionResolver,
  t,
} from '../index.js';

const Old = defineDocumentData('order', { name: t.string() });
const New = defineDocumentData('order', { name: t.string(), eta: t.date(), note: t.optional(t.string()) });
const Sms = defineDocument('sms', { body: field.sms() });
const Push = defineDocument('push', { body: field.plaintext() });
const old = { name: 'Sandy' };
const full = { name: 'Sandy', eta: '2027-03-01' };

function template(locale, version, source, targets = [Sms]) {
  const body = `${locale} ${version} {{name}}${source === New ? '{{note}} {{eta.iso}}' : ''}`;
  return defineDocumentTemplate({ source, targets, locale, version, fields: { body } });
}

function builder() {
  const result = new BarbershopBuilder().installDocument(Sms).installDocument(Push);
  for (const each of [
    template('en', 10, New),
    template('en', 1, Old, [Sms, Push]),
    template('en', 2, Old, [Sms, Push]),
    template('fr', 1, Old),
    template('de', 10, New),
  ]) {
    result.installDocumentTemplate(each);
  }
  return result;
}
const barberWith = (resolver) => builder().setVersionResolver(resolver).build().getBarber('order', Sms);

describe.each([
  ['the default resolver', builder().build().getBarber('order', Sms)],
  ['a resolver that calls it', barberWith((ask) => strictVersionResolver(ask))],
])('versions under %s', (_, barber) => {
  it.each([
    ['full data gets the newest', full, 'en', undefined, 'en 10 Sandy 2027-03-01'],
    ['an old caller gets the newest that it can fill', old, 'en', undefined, 'en 2 Sandy'],
    ['a value of the wrong type does not fill', { ...old, eta: 7 }, 'en', undefined, 'en 2 Sandy'],
    ['the language comes before the version', full, 'fr', undefined, 'fr 1 Sandy'],
    ['a locale that cannot be filled is passed over', old, 'de', undefined, 'en 2 Sandy'],
    ['the next preference then counts', old, 'de, fr', undefined, 'fr 1 Sandy'],
    ['a pinned version is kept', full, 'en', 1, 'en 1 Sandy'],
  ])('%s', (_, data, locale, version, expected) => {
    expect(barber.render(data, locale, { version }).body).toBe(expected);
  });

  it.each([
    ['does not exist', full, 'en', 3],
    ['cannot be filled', old, 'en', 10],
    ['is not translated', full, 'fr', 2],
  ])('fails on a pinned version that %s', (_, data, locale, version) => {
    expect(barber.tryRender(data, locale, { version }).error.code).toBe('no-compatible-version');
  });

  it('names the path and the kind, never the value, when nothing can be filled', () => {
    const { error } = barber.tryRender({ name: 4111111111 }, 'en');
    expect(error.diagnostics).toMatchObject([{ code: 'invalid-data', path: 'name' }]);
    expect(error.message).toMatch(/a string.*a number/);
    expect(error.message + JSON.stringify(error.diagnostics)).not.toContain('4111111111');
  });
});

describe('a version that drops a target', () => {
  const shop = builder().build();

  it('leaves that document on the version before', () => {
    expect(shop.getBarber(New, Push).resolve(full, 'en')).toEqual({ locale: 'en', version: 2 });
    expect(shop.getTargetDocuments(New, 10)).toEqual([Sms]);
  });

  it('shows in the supported ranges', () => {
    expect(shop.getBarber(New, Push).supportedVersionRanges).toEqual([{ min: 1, max: 2 }]);
    expect(shop.getBarber(Old, Sms).supportedVersionRanges).toEqual([
      { min: 1, max: 2 },
      { min: 10, max: 10 },
    ]);
  });
});

describe('specifiedOrNewestCompatibleVersionResolver', () => {
  it.each([
    [full, undefined, 10],
    [full, 1, 1],
    [full, 3, 10],
    [old, 10, 2],
  ])('for %j and version %s takes %d', (data, version, expected) => {
    const barber = barberWith(specifiedOrNewestCompatibleVersionResolver);
    expect(barber.resolve(data, 'en', { version }).version).toBe(expected);
  });
});

describe('a custom version resolver', () => {
  it('is asked on every render, about the versions that the data can fill', () => {
    const resolver = vi.fn().mockReturnValueOnce(2).mockReturnValueOnce(1);
    const barber = barberWith(resolver);
    const render = () => barber.render(old, 'en-GB', { version: 7 }).body;
    expect([render(), render()]).toEqual(['en 2 Sandy', 'en 1 Sandy']);
    expect(resolver).toHaveBeenLastCalledWith({ requested: 7, options: [1, 2], token: 'order', locale: 'en' });
  });

  it.each([10, '1', undefined])('is a bad-resolver if it answers %j', (answer) => {
    expect(barberWith(() => answer).tryRender(old, 'en').error.code).toBe('bad-resolver');
  });
});

describe('the fallback listener', () => {
  it.each([
    [full, 'en-GB', undefined, []],
    [full, 'ko', undefined, [['no-translation']]],
    [old, 'en', undefined, [['incompatible-data']]],
    [old, 'de', undefined, [['incompatible-data']]],
    [full, 'fr', undefined, [['stale-translation']]],
    [full, 'en', 1, [['pinned-version']]],
  ])('for %j in %s at version %s hears %j', (data, locale, version, expected) => {
    const heard = [];
    const shop = builder()
      .setFallbackListener(({ reasons }) => heard.push(reasons))
      .build();
    shop.getBarber('order', Sms).render(data, locale, { version });
    expect(heard).toEqual(expected);
  });
});

it.each([
  [strictVersionResolver, undefined, 'found no options'],
  [strictVersionResolver, 2, 'Version 2 does not exist'],
  [specifiedOrNewestCompatibleVersionResolver, undefined, 'found no options'],
  [specifiedOrNewestCompatibleVersionResolver, 2, 'found no options'],
])('a built-in version resolver throws when it has no options (%#)', (resolver, requested, words) => {
  expect(() => resolver({ requested, options: [], token: 'order', locale: 'en' })).toThrow(words);
});
