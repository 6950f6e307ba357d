/** What each block means as one of core's sections. */
import { type SectionNode, syntaxError } from '@barbershop/core/syntax';
import { BLOCK_HELPERS, helperName, lowerCall, lowerName, lowerTerm, type NameScope } from './expressions.js';
import type { Phrase } from './terms.js';

type BlockCondition = Pick<SectionNode, 'value' | 'mode' | 'truthy' | 'helper'> & { readonly negated: boolean };

export function blockConditionOf(phrase: Phrase, scope: NameScope): BlockCondition {
  const { head, args, hash, span } = phrase;
  const { text } = scope;
  const name = helperName(head) ?? '';
  if (!BLOCK_HELPERS.includes(name)) {
    if (args.length > 0 || hash.length > 0 || head.kind === 'call')
      return { value: lowerCall(phrase, scope), mode: 'if', helper: true, negated: false };
    const helper = name !== '' && !scope.isAlias(name);
    return { value: lowerName(head, scope), truthy: [0, ''], helper, negated: false };
  }
  const [subject] = args;
  if (!subject || args.length > 1) throw syntaxError(`"${name}" takes 1 argument, found ${args.length}`, text, span);
  const isTest = name === 'if' || name === 'unless';
  let includesZero = name === 'with';
  for (const { name: key, value, span: at } of hash) {
    if (!isTest || key !== 'includeZero') throw syntaxError(`"${name}" has no argument named "${key}"`, text, at);
    if (value.kind !== 'literal') throw syntaxError('"includeZero" must be true or false', text, value.span);
    includesZero = Boolean(value.value);
  }
  return {
    value: lowerTerm(subject, scope),
    mode: isTest ? 'if' : name === 'each' ? 'each' : 'with',
    ...(includesZero && { truthy: [0] }),
    negated: name === 'unless',
  };
}
