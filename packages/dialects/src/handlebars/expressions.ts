/** Lowers paths, literals and helpers to core's expressions. */
import { type Expression, type NamedArgument, type Origin, type Span, syntaxError } from '@barbershop/core/syntax';
import type { Phrase, Term } from './terms.js';

export interface NameScope {
  readonly text: string;
  /** Whether an enclosing block has a parameter of this name. */
  isAlias(name: string): boolean;
}

export const BLOCK_HELPERS: readonly string[] = ['if', 'unless', 'each', 'with'];
const LOOP_NAMES: readonly string[] = ['index', 'key', 'first', 'last'];
const HERE: Origin = { kind: 'scope', up: 0 };

export function current(span: Span, path: readonly string[] = []): Expression {
  return { kind: 'name', path, from: HERE, span };
}

/** How a closing tag or a partial's name spells a term. */
export function spellingOf(term: Term): string | undefined {
  if (term.kind === 'call') return undefined;
  return term.kind === 'path' ? term.path.original : term.spelling;
}

/** The name of a term that could be a helper: one word, and no `this`, `./` or `@`. */
export function helperName(term: Term): string | undefined {
  if (term.kind !== 'path') return spellingOf(term);
  return term.parts.length === 1 && term.parts[0] === term.path.original ? term.path.original : undefined;
}

export function lowerPhrase(phrase: Phrase, scope: NameScope): Expression {
  const { head, args, hash } = phrase;
  if (args.length > 0 || hash.length > 0) return lowerCall(phrase, scope);
  const name = helperName(head);
  if (name === undefined || scope.isAlias(name)) return lowerName(head, scope);
  return { kind: 'name', path: [name], from: HERE, callable: true, span: head.span };
}

/** At the start of a tag, even a literal is a name. */
export function lowerName(head: Term, scope: NameScope): Expression {
  return head.kind === 'literal' ? current(head.span, [head.spelling]) : lowerTerm(head, scope);
}

export function lowerTerm(term: Term, scope: NameScope): Expression {
  switch (term.kind) {
    case 'literal':
      return { kind: 'literal', value: term.value, span: term.span };
    case 'call':
      return lowerCall(term, scope);
    case 'path':
      return lowerPath(term, scope);
  }
}

export function lowerHash({ hash }: Phrase, scope: NameScope): NamedArgument[] {
  return hash.map(({ name, value, span }) => ({ name, value: lowerTerm(value, scope), span }));
}

function lowerPath(
  { path: { data, depth, original }, parts, span }: Term & { kind: 'path' },
  scope: NameScope,
): Expression {
  const [head = '', ...tail] = parts;
  if (!data) {
    const isAlias =
      depth === 0 && original.startsWith(head) && parts.join('.').length === original.length && scope.isAlias(head);
    if (isAlias) return { kind: 'name', path: tail, from: { kind: 'alias', name: head }, span };
    return { kind: 'name', path: parts, from: { kind: 'scope', up: depth }, span };
  }
  const path = [`@${head}`, ...tail];
  if (head === 'root') return { kind: 'name', path: tail, from: { kind: 'root' }, span };
  if (LOOP_NAMES.includes(head)) return { kind: 'name', path, from: { kind: 'loop', up: depth }, span };
  if (['locale', 'dir', 'theme', 'partial-block'].includes(head)) return { kind: 'name', path, span };
  const hint = 'there are @root, @index, @key, @first, @last, @locale, @dir and @theme';
  throw syntaxError(`The variable "${original}" is not supported`, scope.text, span, hint);
}

const REFUSED: ReadonlyMap<string, string> = new Map([
  ['log', 'remove it'],
  ...BLOCK_HELPERS.map((name): [string, string] => [name, `write it as a block: {{#${name} …}}…{{/${name}}}`]),
]);

export function lowerCall(phrase: Phrase, scope: NameScope): Expression {
  const { head, span } = phrase;
  const name = helperName(head);
  if (name === undefined)
    throw syntaxError('A helper must have a plain name; functions in the data are never called', scope.text, head.span);
  const hint = REFUSED.get(name);
  if (hint) throw syntaxError(`The inline helper "${name}" is not supported`, scope.text, head.span, hint);
  const args = phrase.args.map((argument) => lowerTerm(argument, scope));
  return { kind: 'call', name, args, named: lowerHash(phrase, scope), span };
}
