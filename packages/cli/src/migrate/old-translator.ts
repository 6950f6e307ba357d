/** Gives the old engine its translation helper, from the project's own copy of i18next or intl-messageformat. */
import { languageOf } from '../project/locale.js';
import { ELEMENT, HELPER, HELPER_NAMES } from './catalog/calls.js';
import type { Catalog } from './catalog/catalog.js';
import { Unconvertible } from './catalog/message.js';
import { loaderOf, type OldEngine, type OldHelpers } from './old-engine.js';

interface I18next {
  createInstance(): { init(options: object): unknown; t(key: string, options: object): string };
}

interface IntlMessageFormat {
  IntlMessageFormat: new (
    text: string,
    locale: string,
    formats: undefined,
    options: object,
  ) => { format(values: object): unknown };
}

const PACKAGES = { i18next: 'i18next', icu: 'intl-messageformat' } as const;

/** A call with a computed or missing key was not converted, and keeps its stand-in. */
export type OldTranslator = (engine: OldEngine, locale: string) => OldEngine;

export function oldTranslatorOf(catalog: Catalog, folders: readonly string[]): OldTranslator {
  const load = <Package>(format: keyof typeof PACKAGES): Package => {
    const loader = loaderOf(PACKAGES[format], folders);
    if (!loader) throw new NotInstalled(PACKAGES[format]);
    return loader<Package>();
  };
  const [original = 'en'] = catalog.locales;
  let i18next: ReturnType<I18next['createInstance']> | undefined;

  const translate = (spelling: string, locale: string, values: Record<string, unknown>, within?: string): string => {
    const { namespace, key } = catalog.entryOf(spelling, within);
    const { format, texts } = catalog.namespaces.get(namespace) ?? {};
    if (format === 'icu') {
      const [text = ''] = [locale, languageOf(locale), original].flatMap((each) => texts?.get(each)?.get(key) ?? []);
      const { IntlMessageFormat } = load<IntlMessageFormat>('icu');
      return String(new IntlMessageFormat(text, locale, undefined, { ignoreTag: true }).format(values));
    }
    if (!i18next) {
      i18next = load<I18next>('i18next').createInstance();
      i18next.init(optionsOf(catalog, original));
    }
    return i18next.t(`${namespace || UNNAMED}:${key}`, { ...values, lng: locale });
  };

  return (engine, locale) => (text, call) => {
    const helperFor = (name: string): OldHelpers[string] =>
      function (this: unknown, ...given) {
        const { hash } = given.at(-1) as { hash: { ns?: string } };
        try {
          const words = translate(String(given[0]), locale, { ...Object(this), ...hash }, hash.ns);
          // The report asks whether the old helper kept such markup.
          return ELEMENT.test(words) ? { toHTML: () => words, toString: () => words } : words;
        } catch (error) {
          const standIn = call.helpers[name];
          if (!(error instanceof Unconvertible) || !standIn) throw error;
          return standIn.apply(this, given);
        }
      };
    return engine(marked(text), {
      ...call,
      partials: Object.fromEntries(Object.entries(call.partials).map(([name, each]) => [name, marked(each)])),
      helpers: { ...call.helpers, ...Object.fromEntries(HELPER_NAMES.map((name) => [name + MARK, helperFor(name)])) },
    });
  };
}

const MARK = '-by-key';
const CALL_BY_KEY = new RegExp(String.raw`\{\{~?[{&]?\s*${HELPER}(?=\s+["'])`, 'g');

/** Only a call with a written key became a phrase, so it gets a helper of its own. */
const marked = (text: string): string => text.replace(CALL_BY_KEY, `$&${MARK}`);

export class NotInstalled extends Error {
  constructor(name: string) {
    super(`The package "${name}" is not installed in this project`);
  }
}

/** i18next's name for the namespace of a file such as `en.json`. */
const UNNAMED = 'translation';

function optionsOf({ namespaces }: Catalog, original: string): object {
  const resources: Record<string, Record<string, object>> = {};
  for (const [name, { texts }] of namespaces)
    for (const [locale, each] of texts)
      resources[locale] = { ...resources[locale], [name || UNNAMED]: Object.fromEntries(each) };
  return {
    resources,
    fallbackLng: original,
    keySeparator: false,
    // Handlebars escapes.
    interpolation: { escapeValue: false },
    initAsync: false,
    initImmediate: false,
    showSupportNotice: false,
  };
}
