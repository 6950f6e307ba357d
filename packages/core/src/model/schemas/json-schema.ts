/** Reads a JSON Schema as a data type. Whatever has no counterpart is unknown, so no sound template is refused. */
import { LIMITS } from '../../diagnostics/limits.js';
import { type DataType, type ScalarKind, t } from '../data-types.js';
import { at, BIGINT } from './standard-schema.js';
import { intersectionOf, optional, unionOf } from './type-algebra.js';

const FORMATS: ReadonlyMap<unknown, ScalarKind> = new Map([
  ['date-time', 'instant'],
  ['date', 'date'],
  ['duration', 'duration'],
  ['uri', 'url'],
  ['uri-reference', 'url'],
  ['iri', 'url'],
  ['iri-reference', 'url'],
]);

/** References can multiply each other. Past this many parts, the rest is unknown. */
const MAX_PARTS = 10_000;
/** A level may take two of a data type's: a list, and that it is optional. */
const MAX_DEPTH = LIMITS.depth / 2 - 2;

interface Walk {
  readonly root: unknown;
  /** The parts that enclose this one. Where a type holds itself, the inner one is unknown. */
  readonly open: Set<unknown>;
  readonly types: Map<unknown, DataType>;
  readonly repeats: Map<DataType, unknown>;
  parts: number;
}

/** `repeats` gives, for each unknown that stands where a type holds itself, that type. */
export function readJsonSchema(root: unknown): {
  type: DataType;
  repeats: ReadonlyMap<DataType, DataType | undefined>;
} {
  const walk: Walk = { root, open: new Set(), types: new Map(), repeats: new Map(), parts: 0 };
  const type = typeOf(root, walk) ?? t.unknown();
  return { type, repeats: new Map([...walk.repeats].map(([inner, node]) => [inner, walk.types.get(node)])) };
}

const listAt = (node: unknown, key: string): readonly unknown[] => {
  const value = at(node, key);
  return Array.isArray(value) ? value : [];
};

/** Undefined stands for null, which is absence and no type of its own. */
function typeOf(node: unknown, walk: Walk): DataType | undefined {
  if (walk.open.has(node)) {
    const repeat = t.unknown();
    walk.repeats.set(repeat, node);
    return repeat;
  }
  if (walk.open.size >= MAX_DEPTH || ++walk.parts > MAX_PARTS) return t.unknown();
  walk.open.add(node);
  const inner = (part: unknown): DataType | undefined => typeOf(part, walk);
  const reference = at(node, '$ref');
  const demands = [ownType(node, walk), ...listAt(node, 'allOf').map(inner)];
  if (typeof reference === 'string') demands.push(inner(resolve(reference, walk.root)));
  for (const branches of [listAt(node, 'anyOf'), listAt(node, 'oneOf')]) {
    const hasBigint = branches.some((branch) => at(branch, 'format') === BIGINT);
    const hasFloat = branches.some((branch) => at(branch, 'type') === 'number');
    if (branches.length > 0 && !(hasBigint && hasFloat)) demands.push(unionOf(branches.map(inner)));
  }
  walk.open.delete(node);
  if (!demands.every((demand) => demand !== undefined)) return undefined;
  const type = demands.reduce(intersectionOf);
  walk.types.set(node, type);
  return at(node, 'nullable') === true ? optional(type) : type;
}

/** Only a JSON Pointer into the same document is followed. */
function resolve(reference: string, root: unknown): unknown {
  const [start, ...steps] = reference.split('/');
  const find = (keys: readonly string[]): unknown =>
    at(root, ...keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~')));
  try {
    return start === '#' ? (find(steps) ?? find(steps.map(decodeURIComponent))) : undefined;
  } catch {
    return undefined;
  }
}

function ownType(node: unknown, walk: Walk): DataType | undefined {
  const values = at(node, 'const') === undefined ? listAt(node, 'enum') : [at(node, 'const')];
  if (values.length > 0) return typeOfValues(values);
  const names = at(node, 'type') ?? (at(node, 'properties') ? 'object' : undefined);
  return unionOf([names].flat().map((name) => namedType(name, node, walk)));
}

function typeOfValues(values: readonly unknown[]): DataType | undefined {
  const members = values.filter((value) => typeof value === 'string');
  const others = values
    .filter((value) => typeof value !== 'string')
    .map((value) => {
      if (value === null) return undefined;
      if (typeof value === 'number') return Number.isSafeInteger(value) ? t.integer() : t.number();
      return typeof value === 'boolean' ? t.boolean() : t.unknown();
    });
  return unionOf(members.length > 0 ? [t.enum(members), ...others] : others);
}

function namedType(name: unknown, node: unknown, walk: Walk): DataType | undefined {
  switch (name) {
    case 'null':
      return undefined;
    case 'string':
      return { kind: FORMATS.get(at(node, 'format')) ?? 'string' };
    case 'boolean':
    case 'integer':
    case 'number':
      return { kind: name };
    case 'array': {
      const items = [at(node, 'prefixItems'), at(node, 'items'), at(node, 'additionalItems')].flat().filter(Boolean);
      return t.list(unionOf(items.map((item) => typeOf(item, walk))) ?? t.unknown());
    }
    case 'object':
      return objectType(node, walk);
    default:
      return t.unknown();
  }
}

/** A record is an object if its keys are listed, and else unknown. */
function objectType(node: unknown, walk: Walk): DataType {
  const rest = at(node, 'additionalProperties');
  const declared = at(node, 'properties');
  const keys = at(node, 'propertyNames') ? typeOf(at(node, 'propertyNames'), walk) : undefined;
  const properties = new Map<string, unknown>([
    ...(keys?.kind === 'enum' ? keys.members.map((key): [string, unknown] => [key, rest]) : []),
    ...Object.entries(declared ?? {}),
  ]);
  const hasOpenKeys = (keys !== undefined && keys.kind !== 'enum') || at(node, 'patternProperties') !== undefined;
  const hasTypedRest = keys === undefined && Object.keys(rest ?? {}).some((key) => key !== 'nullable' && key !== 'not');
  if (hasOpenKeys || hasTypedRest || (properties.size === 0 && rest !== false)) return t.unknown();
  const required = new Set(listAt(node, 'required'));
  const fields = [...properties].map(([name, property]): [string, DataType] => {
    const type = typeOf(property, walk) ?? t.unknown();
    return [name, required.has(name) ? type : optional(type)];
  });
  return t.object(Object.fromEntries(fields));
}
