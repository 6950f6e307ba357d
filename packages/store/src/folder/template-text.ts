/** Gives the text of a template file that says what is wanted: a new one, or the old one with the least change. */
import { isDeepStrictEqual } from 'node:util';
import type { TemplateKey } from '@barbershop/core';
import { BarberError, type DataFields } from '@barbershop/core';
import { isAlias, isMap, isScalar } from 'yaml';
import { misreadingsOf } from './misreading.js';
import { refusal } from './problem.js';
import { SIDE_FILE_NAME } from './quoting.js';
import { addEntry, removeEntry, replaceEntry } from './splice.js';
import {
  type FieldValue,
  readTemplateFile,
  SECTIONS,
  type Section,
  type TemplateFile,
  textOf,
} from './template-file.js';
import type { TextFile } from './text-file.js';
import { nameOf, parseYamlFile, plainValueOf, type YamlFile, type YamlMap } from './yaml-file.js';
import { entryText, inline, quoted, spell, spellMap, type YamlSpelling } from './yaml-spelling.js';

interface WantedContent {
  readonly extends: string | undefined;
  readonly targets: readonly string[] | undefined;
  readonly syntax: string | undefined;
  readonly source: DataFields | undefined;
  readonly fields: { readonly [name: string]: FieldValue };
  readonly phrases: { readonly [name: string]: FieldValue };
}

const onOneLine = (value: unknown): YamlSpelling => ({ head: inline(value), lines: [] });

const spellText = (value: unknown): YamlSpelling => spell(value);

function needs(wanted: WantedContent, section: Section): boolean {
  return Object.keys(wanted[section]).length > 0 || (section === 'fields' && !wanted.extends);
}

/** `own` is empty, or holds only comments. */
export function newTemplateText(own: TextFile, identity: TemplateKey, wanted: WantedContent): string {
  const { targets, syntax, source } = wanted;
  const lines = [
    own.text.trimEnd(),
    wanted.extends && entryText('extends', onOneLine(wanted.extends), ''),
    targets && entryText('targets', onOneLine(targets), ''),
    syntax && entryText('syntax', onOneLine(syntax), ''),
    source && entryText('source', spellMap(source, onOneLine), ''),
    ...SECTIONS.map(
      (section) => needs(wanted, section) && entryText(section, spellMap(wanted[section], spellText), ''),
    ),
  ];
  return checked(own.file, identity, wanted, () => `${lines.filter(Boolean).join('\n')}\n`);
}

export function editedTemplateText(
  own: TextFile,
  old: TemplateFile,
  identity: TemplateKey,
  wanted: WantedContent,
): string {
  const had = wantedOf(old);
  if (isDeepStrictEqual(had, wanted)) return own.text;
  return checked(own.file, identity, wanted, () => {
    const before = parseYamlFile(own);
    let yaml = before;
    const gone = (section: Section): string[] =>
      [...old[section].keys()].filter((name) => !Object.hasOwn(wanted[section], name));
    const losesTexts = SECTIONS.some((section) => gone(section).length > 0);
    const startOf = (section: Section): number => old.places.get(section)?.start ?? own.text.length;
    // In the file's order, so that an alias is looked at after its anchor has changed.
    const sections = SECTIONS.toSorted((a, b) => startOf(a) - startOf(b));
    for (const section of sections) {
      const texts = wanted[section];
      if (old[section].size === 0 && needs(wanted, section) && !isMap(valueAt(yaml, section))) {
        const isFlow = mapOf(yaml, yaml.top).flow;
        yaml = withKey(yaml, section, isFlow ? onOneLine(texts) : spellMap(texts, spellText));
      }
      for (const name of new Set([...old[section].keys(), ...Object.keys(texts)])) {
        if (Object.hasOwn(texts, name)) yaml = withField(yaml, section, name, texts[name], losesTexts);
      }
    }
    if (wanted.extends && wanted.extends !== had.extends) yaml = withKey(yaml, 'extends', onOneLine(wanted.extends));
    for (const section of sections.toReversed()) {
      if (old[section].size > 0 && Object.keys(wanted[section]).length === 0)
        yaml = withKey(yaml, section, needs(wanted, section) ? onOneLine({}) : undefined);
      else for (const name of gone(section).reverse()) yaml = withEntry(yaml, textsOf(yaml, section), name, undefined);
    }
    for (const key of ['targets', 'syntax', 'source'] as const) {
      const value = wanted[key];
      if (isDeepStrictEqual(had[key], value)) continue;
      const isSpread = key === 'source' && !mapOf(yaml, yaml.top).flow;
      yaml = withKey(
        yaml,
        key,
        value === undefined ? undefined : isSpread ? spellMap(Object(value), onOneLine) : onOneLine(value),
      );
    }
    if (!wanted.extends) yaml = withKey(yaml, 'extends', undefined);
    for (const section of sections) yaml = withoutNewWarnings(yaml, before, section);
    return yaml.text;
  });
}

/** An edit may leave an anchor without its alias, or put a text before a comment that then looks like part of it. */
function withoutNewWarnings(edited: YamlFile, before: YamlFile, section: Section): YamlFile {
  const warned = new Set(misreadingsOf(before, section).map(({ field }) => field));
  let yaml = edited;
  for (const { field = '' } of misreadingsOf(edited, section)) {
    const [value, had] = [fieldIn(yaml, section, field), fieldIn(before, section, field)];
    if (warned.has(field) && value === had) continue;
    const node = textsOf(yaml, section).items.find((pair) => nameOf(pair) === field)?.value;
    if (isScalar(node) && node.anchor && !yaml.aliased.has(node)) {
      const { file, text } = yaml;
      const at = text.lastIndexOf(`&${node.anchor}`, node.range[0]);
      yaml = parseYamlFile({ file, text: text.slice(0, at) + text.slice(at).replace(/^\S+ */, '') });
    }
    if (misreadingsOf(yaml, section).some((warning) => warning.field === field)) {
      yaml = withEntry(yaml, textsOf(yaml, section), field, { head: quoted(String(value)), lines: [] });
    }
  }
  return yaml;
}

function wantedOf(template: TemplateFile): WantedContent {
  const { targets, syntax, source } = template;
  const valuesOf = (section: Section): WantedContent[Section] =>
    Object.fromEntries([...template[section]].map(([name, { value }]) => [name, value]));
  return {
    extends: template.extends,
    targets,
    syntax,
    source,
    fields: valuesOf('fields'),
    phrases: valuesOf('phrases'),
  };
}

/** Nothing is written that would not read back as it was given. */
function checked(file: string, identity: TemplateKey, wanted: WantedContent, make: () => string): string {
  try {
    const text = make();
    const template = readTemplateFile(parseYamlFile({ file, text }), identity, []);
    if (template && isDeepStrictEqual(wantedOf(template), wanted)) return text;
  } catch (error) {
    if (!(error instanceof BarberError) || error.code === 'limit') throw error;
  }
  throw cannotWrite(file);
}

function cannotWrite(file: string): BarberError {
  const hint = 'a source holds only texts, lists and maps; in an existing file, write each key as a plain "key: value"';
  return refusal({ file }, 'The record cannot be written to this file so that it reads back the same', hint);
}

function mapOf({ file }: YamlFile, node: YamlFile['top'] | null): YamlMap {
  if (!isMap(node)) throw cannotWrite(file);
  return node;
}

function valueAt(yaml: YamlFile, key: string): YamlFile['top'] | null {
  return mapOf(yaml, yaml.top).items.find((pair) => nameOf(pair) === key)?.value;
}

function textsOf(yaml: YamlFile, section: Section): YamlMap {
  return mapOf(yaml, valueAt(yaml, section));
}

function withKey(yaml: YamlFile, key: string, spelling: YamlSpelling | undefined): YamlFile {
  return withEntry(yaml, mapOf(yaml, yaml.top), key, spelling);
}

function withEntry(yaml: YamlFile, map: YamlMap, key: string, spelling: YamlSpelling | undefined): YamlFile {
  const { file, text } = yaml;
  const pair = map.items.find((each) => nameOf(each) === key);
  if (!spelling) return pair ? parseYamlFile({ file, text: removeEntry(text, map, pair) }) : yaml;
  return parseYamlFile({
    file,
    text: pair ? replaceEntry(text, map, pair, spelling) : addEntry(text, map, key, spelling),
  });
}

function fieldIn(yaml: YamlFile, section: Section, name: string): unknown {
  const texts = valueAt(yaml, section);
  const given = isMap(texts) ? texts.items.find((pair) => nameOf(pair) === name)?.value : undefined;
  const node = given && yaml.resolve(given);
  return isScalar(node) ? textOf(yaml, node) : node && plainValueOf(yaml, node);
}

/** Where fields are about to go, an alias is spelled out, since its anchor may be among them. */
function withField(
  yaml: YamlFile,
  section: Section,
  name: string,
  value: FieldValue | undefined,
  spellsAliases: boolean,
): YamlFile {
  const map = textsOf(yaml, section);
  const old = map.items.find((pair) => nameOf(pair) === name)?.value;
  if (isDeepStrictEqual(fieldIn(yaml, section, name), value) && !(spellsAliases && isAlias(old))) return yaml;
  if (!map.flow && !(typeof value === 'string' && SIDE_FILE_NAME.test(value))) {
    const styled = withEntry(yaml, map, name, spell(value, isScalar(old) ? old.type : undefined));
    // A block would swallow a comment that is indented under it, and one after a plain text may look like a cut.
    if (
      isDeepStrictEqual(fieldIn(styled, section, name), value) &&
      !(isScalar(old) && old.type === 'PLAIN' && old.comment)
    )
      return styled;
  }
  return withEntry(yaml, map, name, typeof value === 'string' ? { head: quoted(value), lines: [] } : onOneLine(value));
}
