/**
 * The content of a tag.
 *
 *     pipe    = operand ("|" function arguments? members?)*
 *     operand = string | number | true | false | name | function arguments members? | "(" pipe ")" members?
 *     partial = name (argument "=" pipe)*
 *
 * Content without a pipe, a parenthesis or a leading quote is a plain Mustache name, whatever it holds.
 */
import type { Span } from '../diagnostics/location.js';
import { checkDepth, syntaxError } from './parse.js';
import { ARGUMENT_HINT } from './tags.js';
import type { Expression, NamedArgument, PartialNode } from './tree.js';

const SPACE = /\s*/y;
const WORD = /[^\s|(),"']+/y;
const FUNCTION = /[^\s|(),"'.]+/y;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/sy;
const MEMBERS = /\.[^\s|(),"']+/y;
const PARTIAL = /\S+/y;
const ARGUMENT = /[^\s|(),"'.=]+/y;
const NUMBER = /^-?\d+(?:\.\d+)?$/;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

interface Cursor {
  /** The template up to the end of the tag's content. */
  readonly tag: string;
  readonly text: string;
  at: number;
}

export function parseExpression(text: string, span: Span): Expression {
  const content = text.slice(span.start, span.end);
  if (!/[|(]|^["']/.test(content)) return { kind: 'name', path: pathOf(content, text, span), span };
  const cursor: Cursor = { tag: text.slice(0, span.end), text, at: span.start };
  const expression = pipe(cursor, 1);
  if (cursor.at < span.end) throw expected('"|" or the end of the tag', cursor);
  return expression;
}

export function parsePartialCall(text: string, span: Span): Pick<PartialNode, 'name' | 'named'> {
  const cursor: Cursor = { tag: text.slice(0, span.end), text, at: span.start };
  const partial = take(cursor, PARTIAL);
  if (partial === undefined) throw expected('the name of a partial or a component', cursor);
  const named: NamedArgument[] = [];
  for (skipSpace(cursor); cursor.at < span.end; skipSpace(cursor)) {
    const name = take(cursor, ARGUMENT);
    if (name === undefined) throw expected('an argument, as in href=link', cursor);
    const place = spanOf(cursor, name);
    if (!skip(cursor, '=')) throw expected('"=" and a value', cursor);
    if (named.some((each) => each.name === name))
      throw syntaxError(`The argument "${name}" is given twice`, text, place);
    named.push({ name, value: pipe(cursor, 1), span: place });
  }
  return named.length > 0 ? { name: partial, named } : { name: partial };
}

function pathOf(name: string, text: string, span: Span): string[] {
  if (name === '.') return [];
  if (name !== '' && !name.includes('.')) return [name];
  // The number of an exact plural branch may hold a dot of its own: n.=1.5
  const path = name.split(/\.(?<!(?:^|\.)=-?\d+\.)/);
  if (path.includes('')) throw syntaxError(`"${name}" has a dot with no name beside it`, text, span);
  return path;
}

function pipe(cursor: Cursor, depth: number): Expression {
  let value = operand(cursor, depth);
  for (let calls = 1; skip(cursor, '|'); calls++) {
    const name = take(cursor, FUNCTION);
    if (name === undefined) throw expected('the name of a function', cursor);
    value = call(cursor, name, [value], depth + calls);
  }
  return value;
}

function operand(cursor: Cursor, depth: number): Expression {
  checkDepth(depth, cursor.text, { start: cursor.at, end: cursor.at + 1 });
  if (skip(cursor, '(')) {
    const inner = pipe(cursor, depth + 1);
    if (!skip(cursor, ')')) throw expected('")"', cursor);
    return members(cursor, inner);
  }
  const quoted = take(cursor, STRING);
  if (quoted !== undefined) {
    const value = quoted.slice(1, -1).replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, escaped: string) => unescaped(escaped));
    return { kind: 'literal', value, span: spanOf(cursor, quoted) };
  }
  const word = take(cursor, WORD);
  if (word === undefined) throw expected('a name, a number or a text in matching quotes', cursor);
  const span = spanOf(cursor, word);
  if (cursor.tag.slice(cursor.at).trimStart().startsWith('(')) return call(cursor, word, [], depth);
  if (NUMBER.test(word)) {
    const value = Number(word);
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return { kind: 'literal', value, span };
    throw syntaxError('This number is too large to be held exactly; pass it in the data', cursor.text, span);
  }
  if (word === 'true' || word === 'false') return { kind: 'literal', value: word === 'true', span };
  return { kind: 'name', path: pathOf(word, cursor.text, span), span };
}

function unescaped(escaped: string): string {
  return escaped.length > 1
    ? String.fromCharCode(Number.parseInt(escaped.slice(1), 16))
    : (ESCAPES[escaped] ?? escaped);
}

function call(cursor: Cursor, name: string, args: Expression[], depth: number): Expression {
  const span = spanOf(cursor, name);
  checkDepth(depth, cursor.text, span);
  if (skip(cursor, '(') && !skip(cursor, ')')) {
    do args.push(pipe(cursor, depth + 1));
    while (skip(cursor, ','));
    if (!skip(cursor, ')')) throw expected('"," or ")"', cursor);
  }
  return members(cursor, { kind: 'call', name, args, span });
}

function members(cursor: Cursor, of: Expression): Expression {
  const dotted = take(cursor, MEMBERS)?.slice(1);
  if (dotted === undefined) return of;
  const span = spanOf(cursor, dotted);
  return { kind: 'member', of, path: pathOf(dotted, cursor.text, span), span };
}

function skipSpace(cursor: Cursor): void {
  SPACE.lastIndex = cursor.at;
  SPACE.test(cursor.tag);
  cursor.at = SPACE.lastIndex;
}

function take(cursor: Cursor, pattern: RegExp): string | undefined {
  skipSpace(cursor);
  pattern.lastIndex = cursor.at;
  const taken = pattern.exec(cursor.tag)?.[0];
  cursor.at += taken?.length ?? 0;
  return taken;
}

function skip(cursor: Cursor, mark: string): boolean {
  skipSpace(cursor);
  const found = cursor.tag[cursor.at] === mark;
  if (found) cursor.at++;
  return found;
}

function spanOf(cursor: Cursor, justTaken: string): Span {
  return { start: cursor.at - justTaken.length, end: cursor.at };
}

function expected(what: string, { tag, text, at }: Cursor): Error {
  const found = at < tag.length ? `"${tag[at]}"` : 'the end of the tag';
  const hint = /^=["']\{\{/.test(text.slice(at - 1, at + 3)) ? ARGUMENT_HINT : undefined;
  return syntaxError(`Expected ${what}, found ${found}`, text, { start: at, end: at + 1 }, hint);
}
