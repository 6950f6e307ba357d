/** The arguments and the result of each helper, from all its calls. */
import { claim, identifierOf } from './names.js';
import type { Argument, Helper } from './position.js';
import { type Evidence, type Inferred, typeOf } from './types.js';

export interface Signature {
  readonly name: string;
  /** Hash arguments are an object at the end. */
  readonly parameters: readonly { readonly name: string; readonly type: Inferred }[];
  readonly returns: Inferred;
  readonly isBlock: boolean;
}

/** What each call gives for one parameter. */
type Column = readonly (Argument | undefined)[];

function columnsOf({ calls }: Helper): { positional: Column[]; named: [string, Column][] } {
  const length = calls.reduce((most, { args }) => Math.max(most, args.length), 0);
  const names = new Set(calls.flatMap(({ named }) => [...named.keys()]));
  return {
    positional: Array.from({ length }, (_, index) => calls.map(({ args }) => args[index])),
    named: [...names].map((name) => [name, calls.map(({ named }) => named.get(name))]),
  };
}

/** A value that a helper gets beside a number, or in a number's place, must not be held to be a text. */
export function markPossibleNumbers(helper: Helper): void {
  const { positional, named } = columnsOf(helper);
  const isNumber = (given: Argument | undefined): boolean =>
    given !== undefined && ('kind' in given ? typeof given.value === 'number' : given.name === 'length');
  for (const group of [...positional, ...named.map(([, column]) => column), ...helper.calls.map(({ args }) => args)]) {
    if (!group.some(isNumber)) continue;
    for (const given of group) if (given && !('kind' in given)) given.facts.add('perhapsNumber');
  }
}

/** Call it for every helper before {@link signatureOf}, as one's result may be another's argument. */
export function resultOf({ result }: Helper, evidence: Evidence): Inferred {
  const type = typeOf(result, evidence, result.facts.has('tested'));
  return type.kind === 'boolean' ? { kind: 'boolean' } : type;
}

export function signatureOf(name: string, helper: Helper, returns: Inferred, evidence: Evidence): Signature {
  const { positional, named } = columnsOf(helper);
  const taken = new Set(['t', 'options']);
  const parameters = positional.map((column) => ({
    name: claim(nameOf(column), taken),
    type: parameterOf(column, evidence),
  }));
  const fields = new Map(named.map(([key, column]) => [key, { type: parameterOf(column, evidence) }]));
  if (fields.size > 0) parameters.push({ name: 'options', type: { kind: 'object', fields, helpers: [] } });
  return { name, parameters, returns, isBlock: helper.result.facts.has('decides') };
}

/** Handlebars calls a helper even where a value is absent, so only what is always a literal is required. */
function parameterOf(column: Column, { types }: Evidence): Inferred {
  const kinds = new Set(
    column.flatMap((given) => {
      if (!given) return [];
      const kind = 'kind' in given ? typeof given.value : types.get(given)?.kind;
      return kind === 'url' ? 'string' : kind === 'integer' ? 'number' : kind;
    }),
  );
  const [kind] = kinds;
  if (kinds.size > 1 || (kind !== 'string' && kind !== 'number' && kind !== 'boolean')) return { kind: 'unknown' };
  return { kind, optional: !column.every((given) => given && 'kind' in given) };
}

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

/** The name under which most calls pass it. */
function nameOf(column: Column): string {
  const names = column.flatMap((given) => (given ? ['kind' in given ? '' : given.name] : []));
  const name = names.find((each) => names.filter((other) => other === each).length * 2 > names.length);
  return name && !RESERVED.has(identifierOf(name)) ? identifierOf(name) : 'value';
}
