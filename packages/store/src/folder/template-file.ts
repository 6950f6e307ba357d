/** Reads what one template file says. Its side files are not opened here. */

import type { DataFields, Diagnostic, TemplateKey } from '@barbershop/core';
import { nearestName } from '@barbershop/core/syntax';
import { isError } from '@barbershop/core/tools';
import { isMap, isScalar, isSeq, type ParsedNode, type Scalar } from 'yaml';
import { misreadingsOf } from './misreading.js';
import { localeOfName, versionOfName } from './names.js';
import { problemAt, refusal } from './problem.js';
import { checkPlainText, QUOTE_IT, SIDE_FILE_NAME } from './quoting.js';
import { isBlock, type ScalarPlace } from './scalar-offsets.js';
import { placeIn, type TextFile, withoutEnding } from './text-file.js';
import { nameOf, plainValueOf, type YamlFile, type YamlMap, type YamlPair } from './yaml-file.js';

/** A field's text, or the path of the side file that holds it, with what to add to that file's text. */
export type FieldValue = string | { readonly file: string; readonly ending?: string };

export interface FieldEntry {
  readonly value: FieldValue;
  readonly key: ScalarPlace;
  /** Of the text, or of the path. */
  readonly place: ScalarPlace;
}

/** The keys that hold a map of texts. */
export const SECTIONS = ['fields', 'phrases'] as const;
export type Section = (typeof SECTIONS)[number];

export interface TemplateFile {
  /** The canonical locale of the original, which gives what this file leaves out. */
  readonly extends: string | undefined;
  readonly targets: readonly string[] | undefined;
  readonly syntax: string | undefined;
  readonly source: DataFields | undefined;
  readonly fields: ReadonlyMap<string, FieldEntry>;
  readonly phrases: ReadonlyMap<string, FieldEntry>;
  /** Where the value of each top-level key stands. */
  readonly places: ReadonlyMap<string, ScalarPlace>;
}

const KEYS = ['targets', 'fields', 'phrases', 'extends', 'syntax', 'source', 'token', 'locale', 'version'];
const SIDE_KEYS = ['file', 'ending'];
/** Locating a problem takes a pass over the file. */
const MAX_PROBLEMS = 100;
const TRANSLATION = 'a translation names its original, as in "extends: en"';
const SHAPE = 'a template has "targets: [sms]", then "fields:" with each field indented under it';

export interface FileParseState {
  readonly yaml: YamlFile;
  readonly problems: Diagnostic[];
}

/** Undefined if it adds an error to `problems`. */
export function readTemplateFile(
  yaml: YamlFile,
  identity: TemplateKey,
  problems: Diagnostic[],
): TemplateFile | undefined {
  const { top, file } = yaml;
  const state = { yaml, problems };
  const known = problems.length;
  if (!top) {
    problems.push(problemAt({ file, line: 1, column: 1 }, 'The file is empty', SHAPE));
    return undefined;
  }
  if (!isMap(top)) return report(state, top, `Expected targets and fields, found ${kindOf(top)}`, SHAPE);

  const values = new Map<string, ParsedNode>();
  const meant = new Set<string | undefined>();
  for (const pair of top.items) {
    if (KEYS.includes(nameOf(pair))) values.set(nameOf(pair), yaml.resolve(pair.value ?? pair.key));
    else meant.add(reportUnknownKey(state, pair, KEYS, SHAPE));
  }
  for (const key of values.has('extends') || meant.has('extends') ? [] : ['targets', 'fields']) {
    const hint = values.has('phrases') && !values.has('fields') ? `${TRANSLATION}; else ${SHAPE}` : SHAPE;
    if (!values.has(key) && !meant.has(key)) report(state, top, `The key "${key}" is missing`, hint);
  }
  const read = <Value>(key: string, reader: (state: FileParseState, node: ParsedNode) => Value): Value | undefined => {
    const node = values.get(key);
    return node && reader(state, node);
  };
  for (const key of ['token', 'locale', 'version'] as const)
    read(key, (_, node) => checkAgrees(state, node, key, identity));
  const targets = read('targets', readTargets);
  const original = read('extends', readExtends);
  const [fields = new Map(), phrases = new Map()] = SECTIONS.map((section) =>
    read(section, (_, node) => {
      const mayBeEmpty = section === 'phrases' || values.has('extends');
      return mayBeEmpty && kindOf(node) === 'nothing' ? undefined : readFields(state, node, section);
    }),
  );
  const syntax = read('syntax', (_, node) => readName(state, node, 'the name of a syntax'));
  const source = read('source', readSource);
  if (problems.slice(known).some(isError)) return undefined;
  problems.push(...misreadingsOf(yaml), ...misreadingsOf(yaml, 'phrases').map(({ field: _, ...warning }) => warning));
  const places = new Map([...values].map(([key, node]) => [key, placeOf(node)]));
  return { extends: original, targets, fields, phrases, syntax, source, places };
}

function add({ yaml: { file }, problems }: FileParseState, problem: Diagnostic): void {
  if (problems.length >= MAX_PROBLEMS)
    throw refusal({ file }, 'The file has too many problems to list', undefined, 'limit');
  problems.push(problem);
}

export function report(state: FileParseState, { range }: ParsedNode, message: string, hint?: string): undefined {
  add(state, problemAt(placeIn(state.yaml, range[0], range[1]), message, hint));
}

function placeOf(node: ParsedNode): ScalarPlace {
  return { style: isScalar(node) ? node.type : undefined, start: node.range[0], end: node.range[1] };
}

export function kindOf(node: ParsedNode): string {
  if (isScalar(node)) return node.value ? 'a text' : 'nothing';
  return isSeq(node) ? 'a list' : 'a map';
}

export function textOf(source: TextFile, { value, type, range }: Scalar.Parsed): string {
  const text = String(value ?? '');
  if (!isBlock(type)) return text;
  const keepsBlankLines = /^[|>]\d?\+/.test(source.text.slice(range[0], range[0] + 3));
  return keepsBlankLines ? text.replace(/\n$/, '') : withoutEnding(text);
}

/** Returns the key that was probably meant. */
export function reportUnknownKey(
  state: FileParseState,
  pair: YamlPair,
  keys: readonly string[],
  otherwise: string,
): string | undefined {
  const name = nameOf(pair);
  const meant = nearestName(name, keys, 2);
  const hint = /^\s/.test(name)
    ? 'indent with plain spaces: these are no-break or wide ones'
    : meant && `did you mean "${meant}"?`;
  report(state, pair.key, `Unknown key ${JSON.stringify(name)}`, hint ?? otherwise);
  return meant;
}

function readName(state: FileParseState, node: ParsedNode, what: string): string | undefined {
  const name = isScalar(node) && textOf(state.yaml, node);
  return name || report(state, node, `Expected ${what}, found ${kindOf(node)}`);
}

function checkAgrees(state: FileParseState, node: ParsedNode, key: keyof TemplateKey, identity: TemplateKey): void {
  const said = readName(state, node, `a ${key}`);
  if (said === undefined) return;
  const meaning = {
    token: said,
    locale: localeOfName(said),
    version: versionOfName(said.replace(/^v?(.*?)(\.0)?$/i, 'v$1')),
  }[key];
  if (meaning === identity[key]) return;
  const message = `The file says that its ${key} is "${said}", but its path says "${identity[key]}"`;
  report(state, node, message, `the path decides: remove "${key}", or move the file`);
}

function readExtends(state: FileParseState, node: ParsedNode): string | undefined {
  const said = readName(state, node, 'the locale of the original');
  if (said === undefined) return undefined;
  const hint = 'write only the locale, as in "extends: en"; the original has the same token and version';
  return localeOfName(said) ?? report(state, node, `Expected the locale of the original, found "${said}"`, hint);
}

function readTargets(state: FileParseState, node: ParsedNode): string[] | undefined {
  const what = 'the name of a document as a target';
  if (!isSeq(node))
    return readName(state, node, what)
      ?.split(',')
      .map((name) => name.trim());
  if (node.items.length === 0) return report(state, node, 'Expected one or more targets, found none', SHAPE);
  return node.items.flatMap((item) => readName(state, state.yaml.resolve(item), what) ?? []);
}

function readSource(state: FileParseState, node: ParsedNode): DataFields | undefined {
  // The builder checks each type, as it does for any record.
  if (isMap(node)) return plainValueOf(state.yaml, node) as DataFields;
  const hint = 'write each as "name: { kind: string }", or remove "source" to use the installed data';
  return report(state, node, `Expected a map of types as the source, found ${kindOf(node)}`, hint);
}

function readFields(state: FileParseState, node: ParsedNode, section = 'fields'): Map<string, FieldEntry> | undefined {
  if (!isMap(node)) {
    const hint = `indent each under "${section}:" as "name: text", with a space after the colon`;
    return report(state, node, `Expected a map of ${section}, found ${kindOf(node)}`, hint);
  }
  const fields = new Map<string, FieldEntry>();
  for (const pair of node.items) {
    const field = readField(state, pair);
    if (field) fields.set(nameOf(pair), { ...field, key: placeOf(pair.key) });
  }
  return fields;
}

export function readField(state: FileParseState, pair: YamlPair): Omit<FieldEntry, 'key'> | undefined {
  const { yaml } = state;
  const { key, value } = pair;
  if (!isScalar(key)) return report(state, key, `Expected the name of a field, found ${kindOf(key)}`);
  if (!value)
    return report(state, key, `The field "${nameOf(pair)}" has no text`, `if a comma cut it off, ${QUOTE_IT}`);
  const node = yaml.resolve(value);
  if (isScalar(node)) {
    const slip = node === value && node.type === 'PLAIN' && checkPlainText(yaml, node, key.range[0]);
    if (slip) add(state, slip);
    const path = node.type === 'PLAIN' ? SIDE_FILE_NAME.exec(String(node.value))?.[0] : undefined;
    if (path) {
      const advice = `for the file's text, write { file: ${path} }; to send just its name, quote it`;
      return report(state, node, `The text of "${nameOf(pair)}" is the name of a file`, advice);
    }
    return { value: textOf(state.yaml, node), place: placeOf(node) };
  }
  const hint = `${QUOTE_IT}; for a side file, write { file: name }`;
  if (!isMap(node) || node.items.length === 0) {
    return report(state, node, `Expected a text for "${nameOf(pair)}", found ${kindOf(node)}`, hint);
  }
  return readSideEntry(state, node, hint);
}

function readSideEntry(state: FileParseState, map: YamlMap, hint: string): Omit<FieldEntry, 'key'> | undefined {
  const values = new Map<string, ParsedNode>();
  for (const pair of map.items) {
    if (pair.value && SIDE_KEYS.includes(nameOf(pair))) values.set(nameOf(pair), state.yaml.resolve(pair.value));
    else reportUnknownKey(state, pair, pair.value ? SIDE_KEYS : [], hint);
  }
  const [path, end] = SIDE_KEYS.map((key) => values.get(key));
  if (!path) return end && report(state, map, 'The key "file" is missing', hint);
  const file = readName(state, path, 'the path of a side file');
  const ending = end && readName(state, end, 'a text as the ending');
  return file ? { value: ending ? { file, ending } : { file }, place: placeOf(path) } : undefined;
}
