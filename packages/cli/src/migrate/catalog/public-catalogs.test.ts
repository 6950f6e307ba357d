/** Every text of three projects' catalogs, beside the library that it was written for. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '@barbershop/core';
import { createInstance } from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, it } from 'vitest';
import { describeShared } from '../../../../../test/shared-inputs.js';
import { withPhrases } from './calls.js';
import { Catalog } from './catalog.js';

const FORM = /_(zero|one|two|few|many|other)$/;

async function measure(folder: string, isIcu: boolean) {
  const catalog = new Catalog([folder]);
  const counts = { texts: 0, same: 0, leftOut: 0, different: [] as string[] };
  const calls = readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .map((file) => {
      const [locale = ''] = Intl.getCanonicalLocales(file.replace(/^messages_|\.json$/g, ''));
      const texts: Record<string, string> = JSON.parse(readFileSync(join(folder, file), 'utf8'));
      const filled = Object.keys(texts).filter((key) => typeof texts[key] === 'string' && texts[key] !== '');
      const keys = [...new Map(filled.map((key) => [key.replace(FORM, ''), FORM.test(key)]))];
      const references = keys.map(([key, counted]) => {
        const call = `{{{t "${key.replaceAll('"', '\\"')}"${counted ? ' count=count' : ''}}}}`;
        return { key, counted, name: /^\{\{> "?([^\s"}]+)/.exec(withPhrases(call, 'handlebars', catalog).text)?.[1] };
      });
      return { locale, texts, references };
    });
  const { phrases } = catalog;
  for (const { locale, texts, references } of calls) {
    const i18next = createInstance();
    const resources = { [locale]: { translation: texts } };
    await i18next.init({ lng: locale, resources, keySeparator: false, nsSeparator: false, showSupportNotice: false });
    for (const { key, counted, name } of references) {
      counts.texts++;
      const phrase = phrases[name ?? '']?.[locale];
      if (phrase === undefined) {
        counts.leftOut++;
        continue;
      }
      const render = compile(phrase, { locale, encoding: (value) => value });
      const written = [texts[key], ...['one', 'few', 'many', 'other'].map((form) => texts[`${key}_${form}`])].join();
      const agrees = (counted || /, *plural|"count"/.test(written) ? [0, 1, 2, 5, 12, 21, 22, 101] : [7]).every(
        (count) => {
          const data: Record<string, unknown> = Object.fromEntries(
            [...written.matchAll(/\{\s*(\w+)\s*[,}]/g)].map(([, each]) => [each, `<${each}>`]),
          );
          for (const [, each = ''] of written.matchAll(/\{(\w+), *(?:plural|number)/g)) data[each] = count;
          for (const [, each = ''] of written.matchAll(/"count": \{\{(\w+)/g)) data[each] = count;
          for (const [, each = ''] of written.matchAll(/\{(\w+), *(?:date|time)/g))
            data[each] = new Date(2027, 4, 15, 13, 5);
          if (counted) data.count = count;
          const expected = isIcu
            ? new IntlMessageFormat(texts[key] ?? '', locale, {}, { ignoreTag: true }).format(data)
            : i18next.t(key, { ...data, interpolation: { escapeValue: false, skipOnVariables: false } });
          // English day periods are lower case here.
          return (
            render(data, { timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone }) ===
            (locale === 'en' ? String(expected).replace(/(?<=:05)\sPM/, ' pm') : expected)
          );
        },
      );
      if (agrees) counts.same++;
      else counts.different.push(`${locale} ${key}`);
    }
  }
  return counts;
}

describeShared('catalogs', 'public/catalogs', (folder) => {
  it.each([
    ['actualbudget', { texts: 6164, same: 6162, leftOut: 2 }],
    ['appwrite', { texts: 17973, same: 17332, leftOut: 641 }],
    ['zulip', { texts: 1371, same: 1369, leftOut: 2 }],
  ])('of %s print as they did, or are left out', async (name, expected) => {
    expect(await measure(join(folder, name), name === 'zulip')).toEqual({ ...expected, different: [] });
  });
});
