/** Finds the value that an expression names, and notes the calls that it makes. */
import type { CallExpression, Expression, NameExpression } from '@barbershop/core/syntax';
import { CONNECTIVES, isComparison, TEXT_FUNCTIONS } from './calls.js';
import { type Argument, need, type Position, type Scope, scopesOf } from './position.js';
import { type Fact, fieldOf, itemOf, newUse, type Use, withParents } from './use.js';

export const INDEX = /^(?:0|[1-9]\d*)$/;
export const KEYED = 'It is looped over by its keys.';

/** What belongs to no data, as a literal or `@index`, gives a use that nothing reads. */
export function evaluate(expression: Expression, at: Position, isTested = false): Use {
  switch (expression.kind) {
    case 'literal':
      return newUse();
    case 'member':
      return follow(evaluate(expression.of, at), expression.path, at);
    case 'call':
      return evaluateCall(expression, at, isTested);
    case 'name':
      return evaluateName(expression, at);
  }
}

function evaluateName({ path, from, callable, span }: NameExpression, at: Position): Use {
  const [head, ...tail] = path;
  const scopes = scopesOf(at.scope);
  if (callable && head && at.walk.library.helperNames.has(head))
    return evaluateCall({ kind: 'call', name: head, args: [], span }, at, false);
  if (from?.kind === 'loop' && head === '@key') {
    const list = scopes.filter((scope) => scope.list)[from.up]?.list;
    if (list) list.untyped = KEYED;
  }
  if (head?.startsWith('@')) return newUse();

  const within = (scope: Scope | undefined): Use => {
    const argument = head === undefined ? undefined : scope?.args?.get(head);
    return follow(argument ?? scope?.value ?? newUse(), argument ? tail : path, at, from !== undefined);
  };
  switch (from?.kind) {
    case 'root':
      return within(scopes.at(-1));
    case 'scope': {
      let scope: Scope | undefined = at.scope;
      for (let up = 0; up < from.up; up++) scope = scope?.outer;
      return within(scope);
    }
    case 'alias':
      return follow(at.aliases.get(from.name) ?? newUse(), path, at);
    default: {
      if (head === undefined) return at.scope.value;
      // A name that an outer scope has is declared there. `readSection` has left the values in between untyped.
      const owner =
        scopes.find(({ args }) => args?.has(head)) ?? scopes.findLast(({ names }) => names?.heads.has(head));
      const scope = owner ?? at.scope;
      const values = scopes.flatMap(({ conditions = [], value }) => [...conditions, value]);
      if (!scope.args?.has(head)) at.walk.searches.push({ name: head, values, owner: scope.value });
      return within(scope);
    }
  }
}

function follow(start: Use, path: readonly string[], at: Position, hasIndexes = true): Use {
  let value = start;
  for (const name of path) {
    const isIndex = INDEX.test(name);
    if (isIndex && !hasIndexes) value.untyped = 'Mustache reads an item by its index only from an unknown value.';
    value = isIndex ? itemOf(value) : fieldOf(value, name);
  }
  const { partial } = at;
  for (const each of withParents(value))
    each.guards = (each.guards ?? at.guards).filter((one) => at.guards.includes(one));
  if (partial !== undefined) for (const each of withParents(value).slice(0, path.length)) each.partials.add(partial);
  return value;
}

function evaluateCall(call: CallExpression, at: Position, isTested: boolean): Use {
  const { name, args, named = [] } = call;
  const { helperNames, helpers } = at.walk.library;
  const [of, key] = args;
  if (name === 'lookup' && of && key?.kind === 'literal') {
    const path = [String(key.value)];
    return evaluate(
      of.kind === 'name' ? { ...of, path: [...of.path, ...path] } : { kind: 'member', of, path, span: of.span },
      at,
    );
  }
  if (!helperNames.has(name)) return evaluateBuiltIn(call, at);
  const pass = (expression: Expression): Argument => {
    if (expression.kind === 'literal') return expression;
    const value = evaluate(expression, at);
    value.facts.add('passed');
    value.helpers.add(name);
    // The helper may well expect the value itself to be absent.
    if (!isTested) need(value.parent, at);
    return value;
  };
  const helper = helpers.get(name) ?? { calls: [], result: newUse(name) };
  helpers.set(name, helper);
  helper.calls.push({ args: args.map(pass), named: new Map(named.map((each) => [each.name, pass(each.value)])) });
  return helper.result;
}

/** `@eq` is the built-in `eq`, even beside a helper of that name. */
function evaluateBuiltIn({ name: called, args }: CallExpression, at: Position): Use {
  const name = called.replace(/^@/, '');
  const literal = args.find((argument) => argument.kind === 'literal')?.value;
  let fact: Fact = 'passed';
  if (CONNECTIVES.includes(name)) fact = 'tested';
  else if (TEXT_FUNCTIONS.includes(name) || (isComparison(name) && typeof literal === 'string')) fact = 'string';
  else if (isComparison(name) && (typeof literal === 'number' || !['eq', 'ne'].includes(name))) fact = 'number';
  for (const argument of args) {
    const value = evaluate(argument, at, fact === 'tested');
    value.facts.add(fact);
    if (fact === 'passed') value.untyped ??= '';
    if (TEXT_FUNCTIONS.includes(name)) need(value, at);
  }
  return newUse();
}
