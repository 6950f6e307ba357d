/**
 * A declared name inside a section on an unknown value, which may turn out to hold that name itself. The inner value
 * then wins. Where it fits the declared type it is taken as that type, so that a child prints as its parent does.
 */
import { admit } from '../format/unknown.js';
import { type Kind, SCALARS, type Shape } from '../model/shape.js';
import { TYPES } from '../types/table.js';
import { Problems } from './problems.js';
import type { Position } from './scope.js';
import type { Derived, Place, Step, Value } from './typed-tree.js';
import { usageOf } from './usage.js';

/** Held just as an unknown value would be, so that either may answer to one name. */
export const PLAIN_KINDS: readonly Kind[] = ['string', 'boolean', 'integer', 'enum', 'url', 'unknown'];

/** How a name is looked for among the unknown values. */
export interface Inner {
  readonly path: readonly string[];
  readonly floor: number;
  /** Follows `names` from `start`, or else from what the search finds. */
  bind(names: readonly string[], start?: Value): Value;
}

export function innerOr(declared: Value, inner: Inner, { fork }: Position): Value {
  const { path, floor, bind } = inner;
  const either = (found: Value, other: Value, usage = usageOf(SCALARS.unknown, other.usage.path)): Value => ({
    kind: 'either',
    name: path[0] ?? '',
    floor,
    found,
    declared: other,
    usage,
  });
  const found = bind(path);
  const { shape } = declared.usage;
  if (declared.kind === 'derived') {
    const { plural, name, of } = declared;
    const length = plural ? (plural.ordinal ? 2 : 1) : name.split('.').length;
    const owner = length < path.length ? bind(path.slice(0, -length)) : undefined;
    // The branches of one choice must share their subject.
    if (owner && plural) return bind(path.slice(-length), either(owner, of));
    if (owner && hasOwnFacets(of.usage.shape)) return either(asFacet(declared, owner, found), declared);
  }
  if (PLAIN_KINDS.includes(shape.kind)) return either(found, declared);

  const key = path.join('.');
  if (fork?.misfits.get(key)) return found;
  if (fork && !fork.misfits.has(key)) {
    const derive = (value: unknown): boolean => !fits(shape, value);
    const steps = TYPES[shape.kind].readSteps ?? 1;
    const usage = usageOf(SCALARS.boolean);
    fork.open.set(key, { kind: 'derived', of: found, name: `misfit ${shape.kind}?`, steps, derive, usage });
  }
  return either(found, declared, declared.usage);
}

/** No unknown value is recognised as one of these, so it would lack their members and facets. */
const hasOwnFacets = ({ kind }: Shape): boolean => kind === 'enum' || kind === 'dateTime';

function asFacet(facet: Value & Derived, owner: Value, found: Value): Value {
  const derive: Derived['derive'] = (value, environment) => {
    const isEnum = facet.of.usage.shape.kind === 'enum';
    const held = isEnum ? (typeof value === 'string' ? value : undefined) : TYPES.dateTime.read(value);
    if (held !== undefined) return facet.derive(held, environment);
    return found.kind === 'derived' && found.name === facet.name ? found.derive(value, environment) : undefined;
  };
  return { ...facet, of: owner, derive, usage: usageOf(SCALARS.unknown) };
}

/** An object may have more fields than are declared, and nobody has vouched for a text as markup. */
function fits(shape: Shape, value: unknown): boolean {
  if (admit(value) === undefined) return shape.optional;
  switch (shape.kind) {
    case 'object':
    case 'html':
      return false;
    case 'list':
      return Array.isArray(value) && (shape.item.kind === 'unknown' || value.every((item) => fits(shape.item, item)));
    case 'enum':
      return shape.members.some((member) => member === value);
    default:
      return TYPES[shape.kind].read(value) !== undefined;
  }
}

/** Each fork doubles what lies within it. Past these, an inner value of another type is an error of the render. */
const MAX_FORKS = 4;
const NO_MISFITS: ReadonlyMap<string, boolean> = /* @__PURE__ */ new Map();

/** Checks a tag for the declared types, and once more for each inner value that may be of another type. */
export function checkEitherWay(
  at: Position,
  place: Place,
  check: (at: Position) => Step,
  misfits: ReadonlyMap<string, boolean> = NO_MISFITS,
): Step {
  const { checker, scope, forks = 0 } = at;
  if (scope.unknowns === 0) return check(at);
  const open = new Map<string, Value>();
  const { parts, expanded } = checker;
  const typed = check({ ...at, fork: { misfits, open } });
  if (checker.problems.failed) return typed;

  let step = typed;
  const decided = new Map([...misfits, ...[...open.keys()].map((key) => [key, false] as const)]);
  for (const [key, value] of forks < MAX_FORKS ? [...open].slice(0, MAX_FORKS - forks).reverse() : []) {
    // The outermost test comes first, so only the names after this one are still open.
    decided.delete(key);
    // What is wrong only for a value of another type is no fault of the template.
    const spare = { ...checker, parts, expanded, problems: new Problems({}), printed: new Set<string>() };
    const within = { ...at, checker: spare, forks: forks + 1, untrusted: true };
    const loose = checkEitherWay(within, place, check, new Map(decided).set(key, true));
    if (spare.problems.failed) continue;
    step = { kind: 'section', mode: 'if', value, register: scope.value.register, branches: [[loose], [step]], place };
  }
  return step;
}
