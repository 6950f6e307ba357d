import { checkDepth, type Expression, type Syntax, syntaxError } from '@barbershop/core/syntax';
import { flatSyntax, nameAt, output, spanAt } from '../braces/lower.js';
import { splitAt, type Word } from '../braces/words.js';
import { grammar, type PipeCall, paramText } from './grammar.js';

/**
 * Pipes are built-in or installed functions. A parameter is a number or a boolean if it is written as one, and
 * otherwise a text; in quotes it is always a text.
 */
export const syntax: Syntax = /* @__PURE__ */ flatSyntax('filly', grammar, (tag, text) => {
  const { key, pipes } = tag.content;
  let value = nameAt(key.start, key.text);
  let depth = 1;
  for (const pipe of pipes) {
    depth += pipe.name.text === 'substr' ? 2 : 1;
    checkDepth(depth, text, tag.body);
    value = callOf(pipe, value, text);
  }
  return output(value, tag);
});

function callOf({ name, params }: PipeCall, value: Expression, text: string): Expression {
  const span = spanAt(name.start, name.text);
  const call = (callee: string, ...args: Expression[]): Expression => ({ kind: 'call', name: callee, args, span });
  // `replace` needs two parameters, so `replace:\:/` turns a backslash into a slash.
  if (name.text === 'replace' && params.length === 1) {
    return call('replace', value, ...params.flatMap((param) => splitAt(param, ':')).map(literalOf));
  }
  if (name.text !== 'slice' && name.text !== 'substr') return call(name.text, value, ...params.map(literalOf));

  if (params.length > 2) {
    throw syntaxError(`"${name.text}" takes at most 2 parameters, found ${params.length}`, text, span);
  }
  const [from = { kind: 'literal', value: 0, span }, to] = params.map((param) =>
    param.text.trim() ? literalOf(param) : undefined,
  );
  if (!to) return call('slice', value, from);
  return name.text === 'slice' ? call('slice', value, from, to) : call('limit', call('slice', value, from), to);
}

function literalOf(param: Word): Expression {
  return { kind: 'literal', value: meaningOf(paramText(param)), span: spanAt(param.start, param.text) };
}

function meaningOf(param: string): string | number | boolean {
  const word = param.trim();
  if (word === 'true' || word === 'false') return word === 'true';
  // Only what prints back the same, so that `007` and `1.50` keep their zeros.
  if (Number.isFinite(Number(word)) && String(Number(word)) === word) return Number(word);
  return /^(["']).*\1$/s.test(word) ? word.slice(1, -1) : param;
}
