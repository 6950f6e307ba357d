/** Reduces a tree of any syntax to what a translation has to keep. */

import type { Span } from '../diagnostics/location.js';
import { isPluralKey } from '../format/plural.js';
import type { Shape } from '../model/shape.js';
import type { Expression, Node, PartialNode, SectionNode } from '../syntax/tree.js';
import { type PluralChoice, pluralChoiceAt } from '../tools/plural-choices.js';
import type { TextFormat } from './finding.js';
import { enter, keyOf, type Scope, subjectOf } from './names.js';

/** A value or a partial. */
export interface Print {
  readonly tag: string;
  /** With its facet, for a message. */
  readonly written?: string | undefined;
  /** Whether it is a number, which a branch for one count may put into words. */
  readonly isNumber?: boolean;
  readonly paths: readonly string[];
  /** The sections around it, other than plural ones. */
  readonly sections: readonly string[];
  readonly choices: readonly Choice[];
}

export interface Body {
  readonly text: string;
  readonly prints: readonly Print[];
  readonly span: Span;
}

export interface Choice {
  readonly subject: string;
  readonly ordinal: boolean;
  readonly isFractional: boolean;
  /** Whether it picks the ending of the word before it. */
  isEnding: boolean;
  readonly branches: Map<string, Body>;
}

export interface Reading {
  /** The written text, with each value as its name in `⟦⟧` and a form feed around each section. */
  text: string;
  readonly prints: Print[];
  readonly choices: Choice[];
  /** Sections other than plural categories, and partials with content. `isFree` if any translation may add it. */
  readonly sections: (Body & { readonly tag: string; readonly isFree: boolean })[];
  readonly literals: string[];
  /** Those that are given to components. */
  readonly links: string[];
  /** Whether it has a section such as `{{^n.one}}`, which stands for the other branches. */
  hasInverseCount: boolean;
  /** The part of `text` that a count chooses. */
  countedText: string;
}

interface Position extends Pick<Print, 'sections' | 'choices'> {
  readonly scope: Scope;
}

export const VALUE = /⟦[^⟦⟧]*⟧/g;
export const isBlank = (text: string): boolean => !/[^\s\p{Cf}]/u.test(text);
const marked = (key: string): string => `⟦${key.replace(/[\s"'<>()[\]=]+/g, '_')}⟧`;

/** Keeps what is derived from an original for its other translations, which may use the text in another format. */
export function keptByFormat<Result>(
  derive: (reading: Reading, format: TextFormat) => Result,
): (reading: Reading, format: TextFormat) => Result {
  const known = new WeakMap<Reading, { format: TextFormat; result: Result }>();
  return (reading, format) => {
    const kept = known.get(reading);
    if (kept?.format === format) return kept.result;
    const result = derive(reading, format);
    known.set(reading, { format, result });
    return result;
  };
}

export function read(nodes: readonly Node[], shape: Shape | undefined): Reading {
  const reading: Reading = {
    text: '',
    prints: [],
    choices: [],
    sections: [],
    literals: [],
    links: [],
    hasInverseCount: false,
    countedText: '',
  };
  reading.text = readNodes(nodes, { scope: [{ path: '', shape }], sections: [], choices: [] }, reading);
  return reading;
}

function readNodes(nodes: readonly Node[], at: Position, reading: Reading): string {
  let text = '';
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node?.kind === 'text') text += node.text;
    else if (node?.kind === 'partial') text += readPartial(node, at, reading);
    else if (node?.kind === 'output') {
      const paths: string[] = [];
      const key = keyOf(node.value, at.scope, paths, reading.literals);
      const names = node.value.kind === 'name' ? node.value.path : undefined;
      const kind = (names && subjectOf(names, at.scope).shape?.kind) ?? 'unknown';
      const isNumber = kind === 'integer' || (kind === 'unknown' && /count$/i.test(key));
      const braced = (name: string): string => (node.raw ? `{{{${name}}}}` : `{{${name}}}`);
      reading.prints.push({
        // V8 is slow to add properties after a spread, and a build comes here for every tag.
        sections: at.sections,
        choices: at.choices,
        tag: braced(key),
        written: names && braced(names.join('.') || '.'),
        isNumber,
        paths,
      });
      text += marked(key);
    } else if (node) {
      const choice = countOf(node, at.scope) && pluralChoiceAt(nodes, index);
      text += choice ? readChoice(choice, nodes[index - 1], at, reading) : readSection(node, at, reading);
      if (choice) index = choice.branches.at(-1)?.index ?? index;
    }
  }
  return text;
}

function readBody(nodes: readonly Node[], span: Span, at: Position, reading: Reading): Body {
  const from = reading.prints.length;
  return { text: readNodes(nodes, at, reading), prints: reading.prints.slice(from), span };
}

/** What a plural section counts. An enum may have a member called `other`, and an object a field called `one`. */
function countOf({ value }: SectionNode, scope: Scope): ReturnType<typeof subjectOf> | undefined {
  if ((value.kind !== 'name' && value.kind !== 'member') || !isPluralKey(value.path.at(-1) ?? '')) return undefined;
  const path = value.path.slice(0, value.path.at(-2) === 'ordinal' ? -2 : -1);
  if (value.kind === 'member') return { path: keyOf({ ...value, path }, scope, []), shape: undefined };
  const subject = subjectOf(path, scope);
  return ['integer', 'number', 'unknown'].includes(subject.shape?.kind ?? 'unknown') ? subject : undefined;
}

function readChoice(
  { ordinal, branches }: PluralChoice,
  before: Node | undefined,
  at: Position,
  reading: Reading,
): string {
  const count = branches[0] && countOf(branches[0].section, at.scope);
  const subject = count?.path ?? '';
  const isFractional = count?.shape?.kind === 'number' && !ordinal;
  const choice: Choice = { subject, ordinal, isFractional, isEnding: false, branches: new Map() };
  reading.choices.push(choice);
  for (const { key, section } of branches) {
    const body = readBody(section.body, section.span, { ...at, choices: [...at.choices, choice] }, reading);
    choice.branches.set(key, body);
    reading.countedText += body.text;
    if (key.startsWith('=')) reading.sections.push({ ...body, tag: `{{#${subject}.${key}}}`, isFree: true });
  }
  const texts = [...choice.branches.values()].map(({ text }) => text);
  const touches = before?.kind === 'text' ? /[\p{L}\p{M}]$/u.test(before.text.slice(-2)) : before?.kind === 'output';
  choice.isEnding = touches && texts.every((text) => /^[\p{L}\p{M}.'’-]*$/u.test(text));
  return `\f${texts.join('\f')}\f`;
}

/** A branch of a select is named as an enum's member is, since a language may need branches of its own. */
function selectKeyOf(value: Expression, scope: Scope): string | undefined {
  if (value.kind !== 'call' || (value.name !== '@select' && value.name !== '@selectOther')) return undefined;
  const [subject, key] = value.args;
  const member = value.name === '@select' && key?.kind === 'literal' ? key.value : 'other';
  return subject && `${keyOf(subject, scope, [])}.${member}`;
}

function readSection(node: SectionNode, at: Position, reading: Reading): string {
  const { value, body, otherwise, span, mode } = node;
  const isCount = countOf(node, at.scope) !== undefined;
  reading.hasInverseCount ||= isCount;
  const selected = selectKeyOf(value, at.scope);
  const known = selected ?? keyOf(value, at.scope, []);
  const kind = value.kind === 'name' ? subjectOf(value.path, at.scope).shape?.kind : undefined;
  // A facet or a member that is tested says what is asked, so it stays in the name.
  const last = value.kind === 'name' ? (value.path.at(-1) ?? '') : '';
  const key = known.endsWith(last) ? known : `${known}.${last}`;
  const isEnum = value.kind === 'name' && subjectOf(value.path.slice(0, -1), at.scope).shape?.kind === 'enum';
  const part = (nodes: readonly Node[], sign: string, scope: Scope): string => {
    if (isCount) {
      const text = readNodes(nodes, at, reading);
      reading.countedText += text;
      return text;
    }
    const tag = `{{${sign}${key}}}`;
    const found = readBody(nodes, span, { ...at, scope, sections: [...at.sections, tag] }, reading);
    reading.sections.push({ tag, isFree: kind !== undefined || isEnum || selected !== undefined, ...found });
    return found.text;
  };
  const scope = mode === 'if' || isEnum ? at.scope : enter(value, at.scope);
  const first = body.length > 0 || otherwise.length === 0 ? part(body, '#', scope) : '';
  return `\f${first}\f${otherwise.length > 0 ? part(otherwise, '^', at.scope) : ''}\f`;
}

function readPartial({ name, named = [], context, body, span }: PartialNode, at: Position, reading: Reading): string {
  const paths: string[] = [];
  const args = named.map(({ name, value }) => {
    const isLink = /^(?:href|src|url|link)$/i.test(name);
    const key = keyOf(value, at.scope, paths, isLink ? undefined : reading.literals);
    if (isLink) reading.links.push(value.kind === 'literal' ? String(value.value) : marked(key));
    return `${name}=${key}`;
  });
  const tag = `{{>${[name, ...(context ? [keyOf(context, at.scope, paths)] : []), ...args.sort()].join(' ')}}}`;
  reading.prints.push({ sections: at.sections, choices: at.choices, tag, paths });
  if (!body) return marked(`>${name}`);
  const content = readBody(body, span, at, reading);
  reading.sections.push({ ...content, tag: `{{#>${name}}}`, isFree: true });
  return `${marked(`>${name}`)}\f${content.text}\f`;
}
