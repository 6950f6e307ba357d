/** Finds the themes whose tokens a document's own function refuses, so that a render is not the first to tell. */
import { identityOf } from '../check/choices.js';
import type { InstalledCall, Step } from '../check/typed-tree.js';
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { BarberError } from '../diagnostics/error.js';
import type { BuildContext } from './build-context.js';

type Refusal = readonly [group: number, problem: Diagnostic];

const known = /* @__PURE__ */ new WeakMap<BuildContext, Map<string, readonly Refusal[]>>();

/** For a field as the theme groups that `serves` accepts have it. */
export function refusedTokens(
  steps: readonly Step[],
  serves: (group: number) => boolean,
  context: BuildContext,
): Diagnostic[] {
  return steps.flatMap((step) => {
    if (step.kind === 'anchor') return refusedTokens(step.body, serves, context);
    // A section may be there to keep a token from the function, so only a component's scope is entered.
    if (step.kind === 'section' && step.mode === 'let') return refusedTokens(step.branches.flat(), serves, context);
    if (step.kind !== 'print' || step.value.kind !== 'installed') return [];
    return refusalsOf(step.value, context).flatMap(([group, problem]) => (serves(group) ? problem : []));
  });
}

function refusalsOf(call: InstalledCall, context: BuildContext): readonly Refusal[] {
  const { name, args, definition } = call;
  const token = args.find((each) => each.kind === 'token');
  const isFixed = args.every(({ kind }) => kind === 'token' || kind === 'literal');
  if (!token || !isFixed || context.functions.has(name)) return [];
  const byCall = known.get(context) ?? new Map<string, readonly Refusal[]>();
  known.set(context, byCall);
  const key = `${name}(${args.map(identityOf).join()})`;
  const refusals =
    byCall.get(key) ??
    [...context.themes].flatMap(([theme, { tokens, group, definition: given }]): Refusal[] => {
      const values = args.map((each) =>
        each.kind === 'token' ? tokens.get(each.name) : each.kind === 'literal' && each.literal,
      );
      try {
        definition.call(...definition.parameters.map((_, index) => values[index]), { locale: 'en', timeZone: 'UTC' });
        return [];
      } catch (error) {
        const [cause] = error instanceof BarberError ? error.diagnostics : [];
        const message = `The token "${token.name}" of the theme "${theme}" is not valid. ${cause?.message ?? error}`;
        const place = given?.locate?.({ path: ['tokens', token.name] });
        return [[group, diagnostic('invalid-definition', message, { ...place, hint: cause?.hint })]];
      }
    });
  byCall.set(key, refusals);
  return refusals;
}
