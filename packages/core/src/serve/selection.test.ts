import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  BarbershopBuilder,
  closestLocaleResolver,
  defineDocument,
  defineDocumentData,
  field,
  matchOrFirstLocaleResolver,
  specifiedOrNewestCompatibleVersionResolver,
  strictVersionResolver,
  t,
} from '../index.js';

const Order = defineDocumentData('order', { a: t.string(), b: t.string(), n: t.number() });
const Sms = defineDocument('sms', { body: field.sms() });

const LOCALES = ['en', 'en-US', 'en-GB', 'en-IN', 'fr', 'fr-CA', 'de', 'pt-BR', 'pt-PT', 'zh-CN', 'zh-TW', 'nb', 'es'];
const locale = fc.constantFrom(...LOCALES);
const tag = fc.oneof(
  locale,
  fc.constantFrom('en_AU', 'de-CH', 'pt', 'zh-HK', 'no', 'da', 'es-MX', 'ja', '*', '??', ''),
);
const version = fc.integer({ min: 1, max: 3 });

const templates = fc.uniqueArray(fc.record({ locale, version, reads: fc.subarray(['{{a}}', '{{b}}']) }), {
  minLength: 1,
  selector: (template) => `${template.locale} ${template.version}`,
});
const shops = fc.record({
  templates,
  defaultLocale: fc.option(locale),
  byLocale: fc.constantFrom(closestLocaleResolver, matchOrFirstLocaleResolver),
  byVersion: fc.constantFrom(strictVersionResolver, specifiedOrNewestCompatibleVersionResolver),
});
const renders = fc.tuple(
  fc.record({ a: fc.constant('A'), b: fc.constantFrom('B', 7), n: fc.constant(1234567.5) }, { requiredKeys: ['n'] }),
  fc.oneof(
    tag,
    fc.array(tag, { maxLength: 3 }),
    fc.tuple(tag, tag).map(([low, high]) => `${low};q=0.5, ${high}`),
  ),
  fc.record({ version }, { requiredKeys: [] }),
);

function outcomesOf({ templates, defaultLocale, byLocale, byVersion }, calls, wrap) {
  const heard = [];
  const builder = new BarbershopBuilder()
    .installDocument(Sms)
    .setLocaleResolver(wrap(byLocale))
    .setVersionResolver(wrap(byVersion))
    .setFallbackListener((fallback) => heard.push(fallback));
  if (defaultLocale) builder.setDefaultLocale(defaultLocale);
  for (const { locale, version, reads } of templates) {
    const fields = { body: `${locale} ${version} {{@locale}} {{n}} ${reads.join(' ')}` };
    builder.installDocumentTemplate({ source: Order, targets: [Sms], locale, version, fields });
  }
  const barber = builder.build().getBarber(Order, Sms);
  // Each twice in a row, so that remembered answers are tried too.
  const results = calls.flatMap((call) => [barber.tryRender(...call), barber.tryRender(...call)]);
  return { results: results.map(({ document, error }) => document ?? error.diagnostics), heard };
}

it('chooses with the built-in resolvers what it chooses when it must ask them every time', () => {
  fc.assert(
    fc.property(shops, fc.array(renders, { minLength: 8 }), (shop, calls) => {
      const quick = outcomesOf(shop, calls, (resolver) => resolver);
      expect(quick).toEqual(outcomesOf(shop, calls, (resolver) => (ask) => resolver(ask)));
    }),
    { seed: 5, numRuns: 150 },
  );
});
