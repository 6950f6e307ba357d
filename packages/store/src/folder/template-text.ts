/** Gives the text of a template file that says what is wanted: a new one, or the old one with the least change. */
import { isDeepStrictEqual } from 'node:util';
import type { TemplateKey } from '@barbershop/core';
import { BarberError, type DataFields } from '@barbershop/core';
import { isAlias, isMap, isScalar } from 'yaml';
import { misreadingsOf } from './misreading.js';
import { refusal } from './problem.js';
import { SIDE_FILE_NAME } from './quoting.js';
import { addEntry, removeEntry, replaceEntry } from './splice.js';
import { type FieldValue, readTemplateFile, type TemplateFile, textOf } from './template-file.js';
import type { TextFile } from './text-file.js';
import { nameOf, parseYamlFile, plainValueOf, type YamlFile, type YamlMap } from './yaml-file.js';
import { entryText, inline, quoted, spell, spellMap, type YamlSpelling } from './yaml-spelling.js';

interface WantedContent {
  readonly targets: readonly string[];
  readonly syntax: string | undefined;
  readonly source: DataFields | undefined;
  readonly fields: { readonly [name: string]: FieldValue };
}

const onOneLine = (value: unknown): YamlSpelling => ({ head: inline(value), lines: [] });

/** `own` is empty, or holds only comments. */
export function newTemplateText(own: TextFile, identity: TemplateKey, wanted: WantedContent): string {
  const { targets, syntax, source, fields } = wanted;
  const lines = [
    own.text.trimEnd(),
    entryText('targets', onOneLine(targets), ''),
    syntax && entryText('syntax', onOneLine(syntax), ''),
    source && entryText('source', spellMap(source, onOneLine), ''),
    entryText('fields', spellMap(fields, spell), ''),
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
    const names = Object.keys(wanted.fields);
    const gone = [...old.fields.keys()].filter((name) => !names.includes(name));
    // In the file's order, so that an alias is looked at after its anchor has changed.
    for (const name of new Set([...old.fields.keys(), ...names])) {
      if (!gone.includes(name)) yaml = withField(yaml, name, wanted.fields[name], gone.length > 0);
    }
    if (names.length === 0) yaml = withKey(yaml, 'fields', onOneLine({}));
    else for (const name of gone.reverse()) yaml = withEntry(yaml, fieldsOf(yaml), name, undefined);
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
    return withoutNewWarnings(yaml, before).text;
  });
}

/** An edit may leave an anchor without its alias, or put a text before a comment that then looks like part of it. */
function withoutNewWarnings(edited: YamlFile, before: YamlFile): YamlFile {
  const warned = new Set(misreadingsOf(before).map(({ field }) => field));
  let yaml = edited;
  for (const { field = '' } of misreadingsOf(edited)) {
    const [value, had] = [fieldIn(yaml, field), fieldIn(before, field)];
    if (warned.has(field) && value === had) continue;
    const node = fieldsOf(yaml).items.find((pair) => nameOf(pair) === field)?.value;
    if (isScalar(node) && node.anchor && !yaml.aliased.has(node)) {
      const { file, text } = yaml;
      const at = text.lastIndexOf(`&${node.anchor}`, node.range[0]);
      yaml = parseYamlFile({ file, text: text.slice(0, at) + text.slice(at).replace(/^\S+ */, '') });
    }
    if (misreadingsOf(yaml).some((warning) => warning.field === field)) {
      yaml = withEntry(yaml, fieldsOf(yaml), field, { head: quoted(String(value)), lines: [] });
    }
  }
  return yaml;
}

function wantedOf({ targets, syntax, source, fields }: TemplateFile): WantedContent {
  return { targets, syntax, source, fields: Object.fromEntries([...fields].map(([name, { value }]) => [name, value])) };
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

function fieldsOf(yaml: YamlFile): YamlMap {
  return mapOf(yaml, mapOf(yaml, yaml.top).items.find((pair) => nameOf(pair) === 'fields')?.value);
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

function fieldIn(yaml: YamlFile, name: string): unknown {
  const given = fieldsOf(yaml).items.find((pair) => nameOf(pair) === name)?.value;
  const node = given && yaml.resolve(given);
  return isScalar(node) ? textOf(yaml, node) : node && plainValueOf(yaml, node);
}

/** Where fields are about to go, an alias is spelled out, since its anchor may be among them. */
function withField(yaml: YamlFile, name: string, value: FieldValue | undefined, spellsAliases: boolean): YamlFile {
  const map = fieldsOf(yaml);
  const old = map.items.find((pair) => nameOf(pair) === name)?.value;
  if (isDeepStrictEqual(fieldIn(yaml, name), value) && !(spellsAliases && isAlias(old))) return yaml;
  if (!map.flow && !(typeof value === 'string' && SIDE_FILE_NAME.test(value))) {
    const styled = withEntry(yaml, map, name, spell(value, isScalar(old) ? old.type : undefined));
    // A block would swallow a comment that is indented under it, and one after a plain text may look like a cut.
    if (isDeepStrictEqual(fieldIn(styled, name), value) && !(isScalar(old) && old.type === 'PLAIN' && old.comment))
      return styled;
  }
  return withEntry(yaml, map, name, typeof value === 'string' ? { head: quoted(value), lines: [] } : onOneLine(value));
}
