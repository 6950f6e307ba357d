/** Gives the texts of a theme's files. */
import { isDeepStrictEqual } from 'node:util';
import { BarberError, type Component, type LocalizedText, type Theme } from '@barbershop/core';
import { isMap, isScalar } from 'yaml';
import { misreadingsAmong } from '../folder/misreading.js';
import { localeOfName } from '../folder/names.js';
import { refusal } from '../folder/problem.js';
import { SIDE_FILE_NAME } from '../folder/quoting.js';
import { isLongHtml, sideFileValue } from '../folder/side-file.js';
import { addEntry, replaceEntry } from '../folder/splice.js';
import { textOf } from '../folder/template-file.js';
import { type TextFile, withoutEnding } from '../folder/text-file.js';
import { nameOf, parseYamlFile, type YamlFile, type YamlPair } from '../folder/yaml-file.js';
import {
  entryText,
  inline,
  quoted,
  spell,
  spellMap,
  survivesInFile,
  type YamlSpelling,
} from '../folder/yaml-spelling.js';
import { shortFormOf } from './args.js';

export function localeToWrite(spelling: string): string {
  const locale = typeof spelling === 'string' && localeOfName(spelling);
  if (!locale) throw refusal({}, `Expected a locale such as en-US, found ${JSON.stringify(spelling)}`);
  return locale;
}

function checkText(text: unknown, path: readonly string[]): asserts text is string {
  if (typeof text !== 'string') throw refusal({}, `Expected a text as ${path.join('.')}, found ${typeof text}`);
}

function mapOf<Value>(
  map: { readonly [key: string]: Value | undefined },
  write: (value: Value, key: string) => YamlSpelling,
): YamlSpelling {
  const spelled = Object.entries(map).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, write(value, key)]],
  );
  return spellMap(Object.fromEntries(spelled), (spelling) => spelling as YamlSpelling);
}

/** By path from the theme's folder. Side files come first, so that no file names one that is not there yet. */
export function filesOfTheme(theme: Theme, mayBeDefault: boolean): Map<string, string> {
  const files = new Map<string, string>();
  const text = (given: unknown, path: readonly string[]): YamlSpelling => {
    checkText(given, path);
    if (!isLongHtml(given) || !survivesInFile(given)) return spell(given);
    const stem = path
      .join('.')
      .replace(/[^\w.-]/g, '_')
      .slice(0, 100)
      .toLowerCase();
    const file = files.has(`${stem}.html`) ? `${stem}~${files.size}.html` : `${stem}.html`;
    files.set(file, `${withoutEnding(given)}\n`);
    return spell(sideFileValue(file, given));
  };
  const localized = (given: LocalizedText, path: readonly string[]): YamlSpelling =>
    typeof given === 'object' && given !== null
      ? mapOf(given, (each, locale) => text(each, [...path, localeToWrite(locale)]))
      : text(given, path);
  const component = ({ args, text: given }: Component, name: string): YamlSpelling =>
    mapOf(
      {
        args: args && mapOf(args, (type) => ({ head: shortFormOf(type) ?? inline(type), lines: [] })),
        text: localized(given, ['components', name]),
      },
      (each) => each,
    );

  const { tokens, layouts, partials, components, phrases = {} } = theme;
  const byLocale = new Map<string, [string, string][]>();
  for (const [name, texts] of Object.entries(phrases)) {
    for (const [spelling, each] of typeof texts === 'string' ? [] : Object.entries(texts)) {
      const locale = localeToWrite(spelling);
      byLocale.set(locale, [...(byLocale.get(locale) ?? []), [name, each]]);
    }
  }
  const common = Object.entries(phrases).filter(([, texts]) => typeof texts === 'string');
  const sections = {
    default: mayBeDefault ? undefined : { head: 'false', lines: [] },
    tokens:
      tokens &&
      mapOf(tokens, (value, name) => text(typeof value === 'number' ? String(value) : value, ['tokens', name])),
    layouts:
      layouts &&
      mapOf(layouts, (fields, name) => mapOf(fields, (each, field) => localized(each, ['layouts', name, field]))),
    partials: partials && mapOf(partials, (each, name) => localized(each, ['partials', name])),
    components: components && mapOf(components, component),
    phrases:
      common.length > 0 ? mapOf(Object.fromEntries(common), (each, name) => text(each, ['phrases', name])) : undefined,
  };
  for (const [locale, entries] of byLocale) {
    const spelled = mapOf(Object.fromEntries(entries), (each, name) => text(each, ['phrases', name, locale]));
    files.set(`${locale}.yaml`, `${entryText('phrases', spelled, '')}\n`);
  }
  return files.set('theme.yaml', `${mapOf(sections, (each) => each).lines.join('\n')}\n`);
}

/** A locale's file with this phrase set, and all else as it was. */
export function withPhrase(own: TextFile, name: string, value: string): string {
  checkText(value, ['phrases', name]);
  const yaml = parseYamlFile(own);
  const section = isMap(yaml.top) ? yaml.top.items.find((pair) => nameOf(pair) === 'phrases') : undefined;
  const pairsOf = ({ top }: YamlFile): YamlPair[] =>
    (isMap(top) ? top.items : []).flatMap(({ value: map }) => (isMap(map) ? map.items : []));
  const old = pairsOf(yaml).find((pair) => nameOf(pair) === name);
  const edited = (spelling: YamlSpelling): string => {
    const map = section?.value;
    if (isMap(map) && map.items.length > 0)
      return old ? replaceEntry(own.text, map, old, spelling) : addEntry(own.text, map, name, spelling);
    const alone = mapOf({ [name]: spelling }, (each) => each);
    if (section && isMap(yaml.top)) return replaceEntry(own.text, yaml.top, section, alone);
    const kept = yaml.top ? own.text.slice(0, yaml.top.range[0]) : own.text;
    return `${`${kept.trimEnd()}\n`.trimStart()}${entryText('phrases', alone, '')}\n`;
  };
  const textsOf = (file: YamlFile): Map<string, unknown> =>
    new Map(
      pairsOf(file).map((pair) => {
        const node = file.resolve(pair.value ?? pair.key);
        return [nameOf(pair), isScalar(node) ? textOf(file, node) : String(node)];
      }),
    );
  const wanted = textsOf(yaml).set(name, value);
  const style = isScalar(old?.value) && !old.value.comment && !SIDE_FILE_NAME.test(value) ? old.value.type : undefined;
  for (const spelling of [spell(value, style), { head: quoted(value), lines: [] }]) {
    try {
      const after = parseYamlFile({ file: own.file, text: edited(spelling) });
      const isMisread = misreadingsAmong(after, pairsOf(after)).length > misreadingsAmong(yaml, pairsOf(yaml)).length;
      if (!isMisread && isDeepStrictEqual(textsOf(after), wanted)) return after.text;
    } catch (error) {
      if (!(error instanceof BarberError)) throw error;
    }
  }
  const message = `The phrase "${name}" cannot be written to this file so that it reads back the same`;
  throw refusal({ file: own.file }, message, 'write each phrase as a plain "name: text", without anchors');
}
