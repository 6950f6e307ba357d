import type { StandardSchemaV1 } from '@standard-schema/spec';
import { LIMITS } from '../diagnostics/limits.js';
import { type DataType, type ScalarKind, t } from './data-types.js';
import { completerOf } from './schemas/absent-fields.js';
import { readJsonSchema } from './schemas/json-schema.js';
import { isPlainlyAsync, isSchema, mayHideAbsence, outputJsonSchema } from './schemas/standard-schema.js';
import { jsonSchemaOfZod } from './schemas/zod-definitions.js';

/** The schema that a value passes through first. The rest of its shape describes the output. */
export interface Validator {
  readonly schema: StandardSchemaV1;
  /** Within `t.optional`, the schema is not asked about an absent value. */
  readonly skipsAbsent: boolean;
  /** For a schema that holds itself: applied to its output. */
  readonly complete?: ((output: unknown) => unknown) | undefined;
  /** Where its shape comes from: its own JSON Schema, its library's definitions, or nowhere. */
  readonly described?: 'itself' | 'definitions' | 'not';
}

/** A data type as the stages see it: checked, and with `t.optional` folded into a flag. */
export type Shape = { readonly optional: boolean; readonly validator?: Validator } & (
  | { readonly kind: ScalarKind }
  | { readonly kind: 'enum'; readonly members: readonly string[] }
  | { readonly kind: 'list'; readonly item: Shape }
  | { readonly kind: 'object'; readonly fields: ReadonlyMap<string, Shape> }
);

export type Kind = Shape['kind'];

/** The shape of each type without parts, which is each whose maker takes no argument. */
export const SCALARS = /* @__PURE__ */ (() =>
  Object.fromEntries(
    Object.entries(t)
      .filter(([, make]) => make.length === 0)
      .map(([kind]) => [kind, { kind, optional: kind === 'unknown' }]),
  ))() as Readonly<Record<ScalarKind, Shape>>;

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Types also come from JavaScript and from stored records, so each is checked. A bad one counts as unknown. */
export function shapeOf(type: unknown, path: string, report: (problem: string) => void, depth = 0): Shape {
  const refuse = (problem: string): Shape => {
    report(`${path ? `"${path}"` : 'The data'} ${problem}`);
    return SCALARS.unknown;
  };
  if (depth > LIMITS.depth) return refuse(`is nested more than ${LIMITS.depth} deep`);
  if (isSchema(type)) {
    if (isPlainlyAsync(type))
      return refuse('has an async schema, and a render is not async; run those checks before it');
    const own = outputJsonSchema(type);
    const json = own ?? jsonSchemaOfZod(type);
    const { type: output, repeats } = readJsonSchema(json);
    const shape = shapeOf(output, path, report);
    const described = own ? 'itself' : json ? 'definitions' : 'not';
    return {
      ...shape,
      optional: shape.optional || mayHideAbsence(type),
      validator: { schema: type, skipsAbsent: false, complete: completerOf(output, repeats), described },
    };
  }
  if (typeof type === 'function') return refuse('is a function; call it, as in t.string()');
  if (!isObject(type)) return refuse('is not a type; make one with t, as in t.string()');
  const { kind, members, fields } = type;
  switch (kind) {
    case 'optional': {
      const inner = { ...shapeOf(type.inner, path, report, depth + 1), optional: true };
      return inner.validator ? { ...inner, validator: { ...inner.validator, skipsAbsent: true } } : inner;
    }
    case 'list':
      return { kind, optional: false, item: shapeOf(type.item, `${path}[]`, report, depth + 1) };
    case 'enum':
      return Array.isArray(members) && members.length > 0 && members.every((member) => typeof member === 'string')
        ? { kind, optional: false, members: [...members] }
        : refuse('needs a list of one or more texts as its members');
    case 'object': {
      if (!isObject(fields)) return refuse('needs an object of types as its fields');
      const shapes = new Map<string, Shape>();
      for (const [name, inner] of Object.entries(fields)) {
        shapes.set(name, shapeOf(inner, path ? `${path}.${name}` : name, report, depth + 1));
      }
      return { kind, optional: false, fields: shapes };
    }
    default:
      return typeof kind === 'string' && Object.hasOwn(SCALARS, kind)
        ? SCALARS[kind as ScalarKind]
        : refuse('is not a type; make one with t, and nest fields with t.object({ … })');
  }
}

/** The shape as plain data that JSON can hold. A schema leaves the type of its output, without its checks. */
export function dataTypeOf(shape: Shape): DataType {
  if (shape.optional && shape.kind !== 'unknown') return t.optional(dataTypeOf({ ...shape, optional: false }));
  switch (shape.kind) {
    case 'enum':
      return t.enum(shape.members);
    case 'list':
      return t.list(dataTypeOf(shape.item));
    case 'object':
      return t.object(Object.fromEntries([...shape.fields].map(([name, field]) => [name, dataTypeOf(field)])));
    default:
      return { kind: shape.kind };
  }
}

export function hasSchema(shape: Shape): boolean {
  if (shape.validator) return true;
  return shape.kind === 'list'
    ? hasSchema(shape.item)
    : shape.kind === 'object' && [...shape.fields.values()].some(hasSchema);
}
