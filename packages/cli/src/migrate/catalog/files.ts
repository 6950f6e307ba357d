/** Finds a catalog's JSON files, and reads their texts. */

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { canonicalLocale } from '@barbershop/core/syntax';
import { decodeText } from '@barbershop/store';
import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { languageOf } from '../../project/locale.js';
import { messageOf, wrongCall } from '../../terminal/failure.js';
import type { Note } from '../note.js';
import { PLURAL_SUFFIX } from './i18next.js';

export interface Namespace {
  readonly format: 'i18next' | 'icu';
  /** By locale, then by key. Nested keys are joined by dots, and an empty text is left out. */
  readonly texts: ReadonlyMap<string, ReadonlyMap<string, string>>;
  readonly files: ReadonlyMap<string, string>;
}

const JSON_FILE = /\.jsonc?$/i;
const stemOf = (file: string): string => basename(file).replace(/\.[^.]*$/, '');

type Texts = Map<string, Map<string, string>>;

/** By name, which is empty for a file that is named for its locale alone. */
export function readNamespaces(paths: readonly string[], defaultLocale: string, notes: Note[]): Map<string, Namespace> {
  const found = new Map<string, { texts: Texts; files: Map<string, string> }>();
  for (const path of paths) {
    const files = filesAt(path);
    for (const file of files) {
      try {
        const entries = entriesOf(file);
        const place = placeOf(file) ?? (file === path ? { locale: defaultLocale, name: '' } : undefined);
        if (!place) throw new Error('neither its name nor its folder names a locale, as en.json and en/emails.json do');
        const namespace = found.get(place.name) ?? { texts: new Map(), files: new Map() };
        const texts: Map<string, string> = namespace.texts.get(place.locale) ?? new Map();
        for (const [key, text] of entries) {
          if ((texts.get(key) ?? text) !== text)
            notes.push({ about: file, message: `"${key}" has two texts in ${place.locale}. The later one is used` });
          texts.set(key, text);
        }
        namespace.texts.set(place.locale, texts);
        namespace.files.set(place.locale, file);
        found.set(place.name, namespace);
      } catch (error) {
        notes.push({ about: file, message: `This catalog is left out: ${messageOf(error)}` });
      }
    }
  }
  for (const { texts } of found.values()) addKeysAsTexts(texts, defaultLocale);
  return new Map([...found].map(([name, each]) => [name, { ...each, format: formatOf(each.texts) }]));
}

/** Where the keys are sentences, they are the originals, and the default locale may have no file at all. */
function addKeysAsTexts(texts: Texts, defaultLocale: string): void {
  const stemsOf = (each: Map<string, string>) => [...each.keys()].map((key) => key.replace(PLURAL_SUFFIX, ''));
  const keys = new Set([...texts.values()].flatMap(stemsOf));
  if ([...keys].filter((key) => /\s/.test(key)).length * 3 <= keys.size) return;
  const locale = sourceAmong([...texts.keys()], defaultLocale) ?? defaultLocale;
  const originals = texts.get(locale) ?? new Map<string, string>();
  const written = new Set(stemsOf(originals));
  for (const key of keys) {
    const isContext = key.includes('_') && keys.has(key.slice(0, key.lastIndexOf('_')));
    if (!written.has(key) && !isContext) originals.set(key, key);
  }
  texts.set(locale, originals);
}

export function sourceAmong(locales: readonly string[], defaultLocale: string): string | undefined {
  const language = languageOf(defaultLocale);
  const exact = [defaultLocale, language, `${language}-${new Intl.Locale(language).maximize().region}`];
  return exact.find((each) => locales.includes(each)) ?? locales.find((each) => languageOf(each) === language);
}

function filesAt(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw wrongCall(`The catalog ${path} does not exist`);
  if (!stats.isDirectory()) return [path];
  const files = readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((name) => JSON_FILE.test(name) && !/(^|[\\/])(\.|node_modules[\\/]|__MACOSX)/.test(name))
    .sort();
  if (files.length === 0) throw wrongCall(`The catalog ${path} holds no JSON file`);
  return files.map((name) => join(path, name));
}

const LANGUAGES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

function localeOf(spelling: string): string | undefined {
  if (!/^[a-z]{2,3}([-_](hans|hant|latn|cyrl|arab))?([-_]([a-z]{2}|\d{3}))?$/i.test(spelling)) return undefined;
  const locale = canonicalLocale(spelling);
  const language = languageOf(locale ?? '');
  // Many three-letter words, such as "new" and "app", are the code of some language.
  const isKnown = language.length === 2 ? LANGUAGES.of(language) : Intl.PluralRules.supportedLocalesOf(locale ?? [])[0];
  return isKnown ? locale : undefined;
}

function placeOf(file: string): { locale: string; name: string } | undefined {
  const stem = stemOf(file);
  const [own, folder] = [localeOf(stem), localeOf(basename(dirname(resolve(file))))];
  // Both may be locales: `id.json` is a namespace beside `common.json`, and a language beside `de.json`.
  const isNamespace = (name: string): boolean => JSON_FILE.test(name) && !localeOf(stemOf(name));
  if (folder && own !== folder && readdirSync(dirname(file)).some(isNamespace)) return { locale: folder, name: stem };
  if (own) return { locale: own, name: '' };
  for (const { index } of stem.matchAll(/[._-]/g)) {
    const locale = localeOf(stem.slice(index + 1));
    if (locale) return { locale, name: stem.slice(0, index) };
  }
  return undefined;
}

function entriesOf(file: string): [string, string][] {
  const text = decodeText(readFileSync(file), file);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error) {
    const line = text.slice(0, error.offset).split(/\r\n?|\n/).length;
    throw new Error(`line ${line} is not valid JSON (${printParseErrorCode(error.error)})`);
  }
  if (root?.type !== 'object' && root?.type !== 'array') throw new Error('it holds no map from keys to texts');
  return flatten(root, undefined).filter(([, each]) => each !== '');
}

function flatten(node: Node, key: string | undefined): [string, string][] {
  if (node.type === 'null') return [];
  if (!node.children) return [[key ?? '', String(node.value)]];
  const members = node.children.map((child, index): [string, Node | undefined] =>
    node.type === 'array' ? [String(index), child] : [child.children?.[0]?.value, child.children?.[1]],
  );
  // FormatJS extracts a message as an object, under its id or in a list.
  const { defaultMessage, id } = Object.fromEntries(members);
  if (defaultMessage?.type === 'string' && key !== undefined) return [[id?.value ?? key, defaultMessage.value]];
  return members.flatMap(([name, child]) => (child ? flatten(child, key === undefined ? name : `${key}.${name}`) : []));
}

/** By the most texts in all locales, so that neither a slip nor a file without placeholders decides. */
function formatOf(texts: Texts): Namespace['format'] {
  let lead = 0;
  for (const [key, text] of [...texts.values()].flatMap((each) => [...each])) {
    if (/\{\s*[\w.]+\s*,\s*(plural|select|selectordinal)\s*,|(?<!\{)\{\w+, *(number|date|time)\b/.test(text)) lead++;
    else if (/\{\{.+?\}\}|\$t\(/.test(text)) lead--;
    else if (/\{\s*[\p{L}\p{N}_]+\s*[,}]|\p{L}''\p{L}/u.test(text)) lead++;
    else if (PLURAL_SUFFIX.test(key) && /_(one|plural)$/.test(key)) lead--;
  }
  return lead > 0 ? 'icu' : 'i18next';
}
