/**
 * Lowers terms to core's expressions.
 *
 * Here `and`, `or` and `default` give back one of their arguments, and `safeUrl` its argument or nothing. Core has
 * no such calls, so a term lowers to a choice among expressions. Each keeps its own type, and so its format.
 */
import { type Expression, type Span, syntaxError } from '@barbershop/core/syntax';
import { SAFE_URL_STARTS } from './built-ins.js';
import type { Call, Literal, Name, Term } from './tree.js';

export interface Choice {
  readonly kind: 'choice';
  readonly test: Expression;
  readonly holds: Lowered;
  readonly fails: Lowered;
}

export type Lowered = Expression | Choice;

/** Choices within the arguments of one call multiply. This bounds the sum of the sizes of all calls in a text. */
const MOST_WORK = 2_000_000;

const literal = (value: Literal['value'], span: Span): Expression => ({ kind: 'literal', value, span });
const isNull = (term: Term): boolean => term.kind === 'literal' && term.value === null;

/** A name is one that a loop gives, or a field of the data. It is never searched for in an item. */
function lowerName({ path, slot }: Name, span: Span): Expression {
  if (slot === undefined) return { kind: 'name', path, from: { kind: 'root' }, span };
  const [name = '', ...rest] = path;
  return { kind: 'name', path: rest, from: { kind: 'alias', name }, span };
}

/** `a, b` for `default(a, b)`, which is `or(a, b)` under another name. */
function operandsOf({ name, args }: Call): readonly Term[] | undefined {
  return name === 'and' || name === 'or' || (name === 'default' && args.length === 2) ? args : undefined;
}

export class TermLowering {
  private readonly sizes = new Map<Expression, number>();
  private work = 0;

  constructor(private readonly text: string) {}

  value(term: Term): Lowered {
    const span = { start: term.start, end: term.end };
    switch (term.kind) {
      case 'name':
        return lowerName(term, span);
      case 'literal':
        return literal(term.value, span);
      case 'call':
        return this.valueOfCall(term, span);
    }
  }

  /** An expression that is truthy just when the term is. */
  truth(term: Term): Expression {
    const span = { start: term.start, end: term.end };
    const operands = term.kind === 'call' ? operandsOf(term) : undefined;
    if (term.kind !== 'call' || !operands || operands.length < 2) return this.flatten(this.value(term), span);
    const truths = operands.map((operand) => this.truth(operand));
    return this.call(term.name === 'and' ? 'and' : 'or', truths, span);
  }

  private valueOfCall(term: Call, span: Span): Lowered {
    const { name, args } = term;
    const [first, second] = args;
    const operands = operandsOf(term);
    if (operands) return this.connect(operands, name === 'and', span);
    if (name === 'not' && first && !second) return this.call(name, [this.truth(first)], span);
    if (name === 'safeUrl') {
      if (!first || second) throw syntaxError(`"safeUrl" takes 1 argument, found ${args.length}`, this.text, span);
      return this.map(this.value(first), (url) => this.safeUrl(url, span));
    }
    if (name === 'join' && !second) {
      throw syntaxError(`"join" takes 2 arguments, found ${args.length}`, this.text, span, 'write join(list, ", ")');
    }
    if ((name === 'eq' || name === 'ne') && first && second && args.length === 2 && args.some(isNull)) {
      return this.map(this.value(isNull(first) ? second : first), (other) => {
        const present = this.call('present', [other], span);
        return name === 'ne' ? present : this.call('not', [present], span);
      });
    }
    const lowered = args.map((argument) => this.value(argument));
    return this.apply(name, lowered, [], span);
  }

  private connect(operands: readonly Term[], isAnd: boolean, span: Span): Lowered {
    const last = operands.at(-1);
    if (!last) return literal(isAnd, span);
    return operands.slice(0, -1).reduceRight((rest: Lowered, operand): Lowered => {
      const own = this.value(operand);
      const test = this.flatten(own, span);
      return { kind: 'choice', test, holds: isAnd ? rest : own, fails: isAnd ? own : rest };
    }, this.value(last));
  }

  private safeUrl(url: Expression, span: Span): Choice {
    const [trimmed, nothing] = [this.call('trim', [url], span), literal('', span)];
    const tests = SAFE_URL_STARTS.map((safe) => {
      const start = this.call('truncate', [trimmed, literal(safe.length, span), nothing], span);
      const folded = /[a-z]/.test(safe) ? this.call('lowercase', [start], span) : start;
      return this.call('eq', [folded, literal(safe, span)], span);
    });
    return { kind: 'choice', test: this.call('or', tests, span), holds: trimmed, fails: nothing };
  }

  /** Calls the function for each way in which its arguments may be chosen. */
  private apply(name: string, args: readonly Lowered[], chosen: readonly Expression[], span: Span): Lowered {
    const settled = [...chosen];
    for (const argument of args.slice(chosen.length)) {
      if (argument.kind === 'choice')
        return this.map(argument, (one) => this.apply(name, args, [...settled, one], span));
      settled.push(argument);
    }
    return this.call(name, settled, span);
  }

  private map(lowered: Lowered, change: (expression: Expression) => Lowered): Lowered {
    if (lowered.kind !== 'choice') return change(lowered);
    return { ...lowered, holds: this.map(lowered.holds, change), fails: this.map(lowered.fails, change) };
  }

  private flatten(lowered: Lowered, span: Span): Expression {
    if (lowered.kind !== 'choice') return lowered;
    const { test, holds, fails } = lowered;
    if (holds === test) return this.call('or', [test, this.flatten(fails, span)], span);
    const whenHolds = this.call('and', [test, this.flatten(holds, span)], span);
    if (fails === test) return whenHolds;
    const whenFails = this.call('and', [this.call('not', [test], span), this.flatten(fails, span)], span);
    return this.call('or', [whenHolds, whenFails], span);
  }

  private call(name: string, args: readonly Expression[], span: Span): Expression {
    const size = args.reduce((sum, argument) => sum + (this.sizes.get(argument) ?? 1), 1);
    this.work += size;
    if (this.work > MOST_WORK) {
      const hint = 'spell out the choices of and, or, default and safeUrl with #if';
      throw syntaxError('The calls in this text combine in too many ways to be checked', this.text, span, hint);
    }
    const call: Expression = { kind: 'call', name, args, span };
    this.sizes.set(call, size);
    return call;
  }
}
