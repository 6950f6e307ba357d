/** Decides what a section does with its value, and checks its branches in the scope that it opens. */

import { LIMITS } from '../diagnostics/limits.js';
import { SCALARS, type Shape } from '../model/shape.js';
import type { Node, SectionNode } from '../syntax/tree.js';
import { nounOf } from '../types/table.js';
import { checkHelperDecides, withHelperCalled } from './block-helpers.js';
import { sizeOf } from './expansion.js';
import { checkExpression } from './expressions.js';
import { withInlines } from './inline-partials.js';
import { isLeftOut } from './optional-arguments.js';
import { openScope, type Position, type Scope, type ScopeExtras } from './scope.js';
import type { Place, SectionStep, Step, Value } from './typed-tree.js';
import { readField, readItems, usageOf } from './usage.js';

type CheckNodes = (nodes: readonly Node[], at: Position) => Step[];
type CheckBranch = (nodes: readonly Node[], scope: Scope) => Step[];
type Mode = SectionStep['mode'];

const MODES: Readonly<Record<string, Mode>> = { boolean: 'if', list: 'each', unknown: 'dynamic' };
const LOOPS: Readonly<Record<string, Mode>> = { list: 'each', unknown: 'entries', object: 'fields' };
const KEYS: { readonly [M in Mode]?: Shape } = {
  each: SCALARS.integer,
  dynamic: SCALARS.integer,
  entries: SCALARS.unknown,
};

export function checkSection(written: SectionNode, at: Position, checkNodes: CheckNodes): Step {
  const node = withHelperCalled(written, at);
  const { checker, source, sections } = at;
  const place = { source, span: node.span };
  if (sections >= LIMITS.depth) {
    checker.problems.add('limit', `Sections may be nested at most ${LIMITS.depth} deep`, place);
    return { kind: 'text', text: '' };
  }
  const value = checkExpression(node.value, at);
  checkHelperDecides(node, value, at);
  const { shape } = value.usage;
  const mode = node.mode === 'each' ? LOOPS[shape.kind] : (node.mode ?? MODES[shape.kind] ?? 'with');
  if (!mode) {
    checker.problems.add('type-mismatch', `Expected a list or an object to loop over, found ${nounOf(shape)}`, place);
    return { kind: 'text', text: '' };
  }
  const forks = (at.forks ?? 0) + (at.fork?.open.size ?? 0);
  const checkBranch: CheckBranch = (nodes, scope) => {
    const steps = checkNodes(
      nodes,
      withInlines(nodes, { ...at, scope, sections: sections + 1, fork: undefined, forks }, at),
    );
    const separates = node.separator && scope !== at.scope && scope.extras?.key;
    return separates ? [afterFirstRound(node.separator, scope, place), ...steps] : steps;
  };
  // What it guards may need further arguments that are left out with it.
  if (isLeftOut(value)) {
    const branches = [[], checkBranch(node.otherwise, at.scope)];
    return { kind: 'section', mode: 'if', value, register: at.scope.value.register, branches, place };
  }
  if (mode === 'fields') return checkFieldLoop(node, value, at, checkBranch);

  const onlyTests = mode === 'if' || (node.body.length === 0 && !node.separator && mode !== 'entries');
  const scope = onlyTests
    ? at.scope
    : openScope(mode === 'with' ? value.usage : readItems(value.usage), at.scope, extrasOf(node, mode, value, at));
  return {
    kind: 'section',
    mode: onlyTests ? 'if' : mode,
    value,
    truthy: node.truthy,
    register: scope.value.register,
    branches: [checkBranch(node.body, scope), checkBranch(node.otherwise, at.scope)],
    place,
  };
}

/** A section on a literal, as on an argument that was left out, is decided here and costs a render nothing. */
export function settled(step: Step): readonly Step[] {
  if (step.kind !== 'section' || step.truthy || step.mode === 'let' || step.mode === 'fields') return [step];
  const {
    value,
    mode,
    branches: [truthy = [], falsy = []],
  } = step;
  const subject = value.kind === 'derived' && value.of.usage.shape.kind === 'enum' ? value.of : value;
  if (subject.kind !== 'literal') return [step];
  const holds = value.kind === 'derived' ? subject.literal === value.name : Boolean(subject.literal);
  return !holds ? falsy : mode === 'if' ? truthy : [step];
}

function afterFirstRound(text: string, { value: { register } }: Scope, place: Place): Step {
  const value: Value = { kind: 'loop', name: '@index', up: 0, register, usage: usageOf(SCALARS.integer) };
  return { kind: 'section', mode: 'if', value, register, branches: [[{ kind: 'text', text }], []], place };
}

function extrasOf({ aliases }: SectionNode, mode: Mode, value: Value, { scope }: Position): ScopeExtras {
  const entered = mode === 'with' ? value : undefined;
  const fields = entered === scope.value ? scope.extras?.fields : undefined;
  const repeats =
    entered?.usage === scope.value.usage &&
    fields === scope.extras?.fields &&
    holderOf(entered, scope) === holderOf(scope.value, scope);
  return { key: KEYS[mode], aliases, entered, repeats, mayRepeat: mode === 'dynamic', fields };
}

/** The data, loop item or computed value that a value is part of. Values with one holder and one usage are the same. */
function holderOf(value: Value, scope: Scope | undefined): Value {
  if (value.kind === 'field') return holderOf(value.of, scope);
  if (value.kind !== 'register' || !scope) return value;
  return holderOf((value === scope.value && scope.extras?.entered) || value, scope.parent);
}

/** Fields differ in type, so each gets a body of its own. The copies count as partials do. */
function checkFieldLoop(node: SectionNode, value: Value, at: Position, checkBranch: CheckBranch): Step {
  const { checker } = at;
  const { shape } = value.usage;
  const place = { source: at.source, span: node.span };
  const size = sizeOf(node.body);
  const fields: { name: string; slot: number }[] = [];
  const bodies: Step[][] = [];
  const failedBefore = checker.problems.failed;
  for (const name of shape.kind === 'object' ? shape.fields.keys() : []) {
    const field = readField(value.usage, name);
    // One mistake in the body is reported once.
    if (!field || checker.expanded > LIMITS.fieldBytes) break;
    if (fields.length > 0 && checker.problems.failed && !failedBefore) break;
    if (fields.length > 0) checker.expanded += size;
    if (checker.expanded > LIMITS.fieldBytes)
      checker.problems.add('limit', "Loops over an object's fields may expand to at most 1 MiB", place);
    fields.push({ name, slot: field.slot });
    bodies.push(checkBranch(node.body, openScope(field, at.scope, { key: SCALARS.string, aliases: node.aliases })));
  }
  const branches = [...bodies, checkBranch(node.otherwise, at.scope)];
  return { kind: 'section', mode: 'fields', value, fields, register: at.scope.value.register + 1, branches, place };
}
