/** The comparison of translations, on real catalogs. A `!` marks what an import refuses. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareTranslation } from '@barbershop/core/tools';
import { expect, it } from 'vitest';
import { describeShared } from './shared-inputs.js';

const PLURAL = /^(.*)_(zero|one|two|few|many|other)$/s;

/** As Mustache and HTML: i18next's plural keys become one choice, and ICU's simple arguments become tags. */
function stringsOf(file) {
  const strings = new Map();
  for (const [name, written] of Object.entries(JSON.parse(readFileSync(file, 'utf8')))) {
    if (typeof written !== 'string' || written === '' || (file.includes('zulip') && /\{\w+,/.test(name))) continue;
    const icu = file.includes('zulip') ? written.replace(/\{(\w+)\}/g, '{{$1}}') : written;
    const text = icu.replace(/\{\{(\/?)b\}\}/g, '').replace(/<(\/?)(\d+)>/g, '<$1e$2>');
    const [, key = name, form] = PLURAL.exec(name) ?? [];
    strings.set(key, form ? `${strings.get(key) ?? ''}{{#count.${form}}}${text}{{/count.${form}}}` : text);
  }
  return strings;
}

function measure(folder, prefix) {
  const english = stringsOf(join(folder, `${prefix}en.json`));
  const counts = { pairs: 0 };
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.json') && name !== `${prefix}en.json`)) {
    const [to] = Intl.getCanonicalLocales(file.slice(prefix.length, -5));
    for (const [key, text] of stringsOf(join(folder, file))) {
      if (!english.has(key) || (folder.endsWith('appwrite') && !key.startsWith('emails.'))) continue;
      counts.pairs++;
      const findings = compareTranslation(english.get(key), text, { from: 'en', to, format: 'html' });
      for (const kind of new Set(findings.map(({ code, breaks }) => code + (breaks ? '!' : ''))))
        counts[kind] = (counts[kind] ?? 0) + 1;
    }
  }
  return counts;
}

describeShared('translations', 'public/catalogs', (folder) => {
  it.each([
    ['appwrite', '', { pairs: 2634, 'syntax!': 1, untranslated: 3, 'variable-mismatch!': 498 }],
    ['actualbudget', '', { pairs: 3518, 'markup-mismatch!': 1, untranslated: 2 }],
    ['zulip', 'messages_', { pairs: 900, 'variable-mismatch!': 2 }],
  ])('in %s', (name, prefix, expected) => {
    expect(measure(join(folder, name), prefix)).toEqual(expected);
  });
});
