/** Asks a Standard Schema about itself. What is known of particular libraries is here, and none is imported. */
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';

/** ArkType's schemas are functions. */
export function isSchema(value: unknown): value is StandardSchemaV1 {
  return typeof at(value, '~standard', 'validate') === 'function';
}

/** Looks into what a library made, whose types core does not have. */
export function at(value: unknown, ...path: readonly PropertyKey[]): unknown {
  return path.reduce<unknown>(
    (inner, key) => (Object(inner) === inner ? Reflect.get(Object(inner), key) : undefined),
    value,
  );
}

type Json = Record<string, unknown>;

/** Not a JSON Schema format: it marks an integer that is no `number`. */
export const BIGINT = 'bigint';

/** Valibot's transformations that keep the type. */
const KEEPS_TYPE = /^(trim\w*|to_\w+_case|to_m(in|ax)_value|normalize|brand|flavor|readonly|(filter|sort)_items)$/;
const VALIBOT_RESULTS: ReadonlyMap<unknown, Json> = new Map([
  ['to_number', { type: 'number' }],
  ['to_string', { type: 'string' }],
  ['to_boolean', { type: 'boolean' }],
  ['to_bigint', { type: 'integer', format: BIGINT }],
]);

/**
 * With these, a part that JSON Schema cannot describe becomes `{}` and the rest keeps its checks.
 * They also mark, as `nullable`, what may be undefined: JSON Schema says so only of a property.
 */
const LIBRARY_OPTIONS: ReadonlyMap<string, Json> = new Map<string, Json>([
  [
    'zod',
    {
      unrepresentable: 'any',
      override({ zodSchema, jsonSchema }: { zodSchema: unknown; jsonSchema: Json }): void {
        if (at(zodSchema, '_zod', 'optout') === 'optional') jsonSchema.nullable = true;
        if (at(zodSchema, '_zod', 'def', 'type') === 'bigint')
          Object.assign(jsonSchema, { type: 'integer', format: BIGINT });
      },
    },
  ],
  [
    'valibot',
    {
      errorMode: 'ignore',
      overrideSchema({ valibotSchema, jsonSchema }: { valibotSchema: Json; jsonSchema: Json }): Json | undefined {
        if (valibotSchema.type === 'bigint') return { type: 'integer', format: BIGINT };
        const isOptional = valibotSchema.type === 'optional' || valibotSchema.type === 'undefinedable';
        return isOptional && valibotSchema.default === undefined ? { ...jsonSchema, nullable: true } : undefined;
      },
      // Left alone, a transformation that is ignored would report its input's type as its output's.
      overrideAction({ valibotAction: { kind, type } }: { valibotAction: Json }): Json | undefined {
        // This one takes only text without an offset, which names no instant.
        if (type === 'iso_date_time') return { type: 'string' };
        return kind !== 'transformation' || KEEPS_TYPE.test(String(type))
          ? undefined
          : { ...VALIBOT_RESULTS.get(type) };
      },
    },
  ],
  ['arktype', { fallback: ({ base }: { base: Json }): Json => base }],
]);

/** The JSON Schema of the output, or undefined if the schema can give none. */
export function outputJsonSchema(schema: StandardSchemaV1): unknown {
  const standard: StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props> = schema['~standard'];
  const libraryOptions = { ...LIBRARY_OPTIONS.get(standard.vendor) };
  for (const target of ['draft-2020-12', 'draft-07']) {
    try {
      if (!standard.jsonSchema) return undefined;
      if (standard.vendor === 'zod' && isEndless(schema, new Set(), 0)) return undefined;
      return standard.jsonSchema.output({ target, libraryOptions });
    } catch {
      // The standard has a library throw for a target or a type that it cannot write.
    }
  }
  return undefined;
}

/** Whether the output may be undefined though its JSON Schema does not say so. */
export function mayHideAbsence(schema: StandardSchemaV1): boolean {
  const { vendor } = schema['~standard'];
  if (vendor !== 'arktype') return !LIBRARY_OPTIONS.has(vendor);
  const output = at(schema, 'out');
  const includes = at(output, 'overlaps');
  return typeof includes !== 'function' || includes.call(output, 'undefined') === true;
}

const isAsyncFunction = (value: unknown): boolean => at(value, Symbol.toStringTag) === 'AsyncFunction';

/** Whether it can be seen without validating that the schema is async. A render finds the others. */
export function isPlainlyAsync(schema: StandardSchemaV1): boolean {
  const { vendor, validate } = schema['~standard'];
  if (vendor === 'zod') return holdsAsyncFunction(schema);
  return isAsyncFunction(validate) || (vendor === 'valibot' && at(schema, 'async') === true);
}

/** Zod drops the promise of an async check that it meets in a sync run, so nobody could catch its rejection. */
function holdsAsyncFunction(schema: StandardSchemaV1): boolean {
  const depths = new Map<unknown, number>([[schema, 0]]);
  for (const [part, depth] of depths) {
    if (isAsyncFunction(part)) return true;
    // A recursive schema may make new parts without end.
    if (typeof part !== 'object' || part === null || depth > 200 || depths.size > 10_000) continue;
    for (const inner of zodPartsOf(part)) if (!depths.has(inner)) depths.set(inner, depth + 1);
  }
  return false;
}

/**
 * Whether a Zod schema makes new parts without end. Asked for its JSON Schema, Zod would unfold it until the stack
 * overflows, and keep so many levels that a later validation may overflow too.
 */
function isEndless(part: unknown, seen: Set<unknown>, depth: number): boolean {
  if (typeof part !== 'object' || part === null || seen.has(part)) return false;
  seen.add(part);
  const lazy = at(part, '_zod', 'innerType');
  return depth > 1000 || [...zodPartsOf(part), lazy].some((inner) => isEndless(inner, seen, depth + 1));
}

function zodPartsOf(part: object): unknown[] {
  const definition = at(part, '_zod', 'def') ?? at(part, '_def') ?? part;
  // No getter is run but a shape's: another may make a default value.
  const parts = Object.values(Object.getOwnPropertyDescriptors(definition)).map(({ value }): unknown => value);
  // Zod 3 has a function in the definition, and the shape itself on the schema.
  return definition === part ? parts : [...parts, at(at(part, '_zod') ? definition : part, 'shape')];
}

/** Zod also answers with a promise when a check throws. Gives what was thrown, if that is the reason. */
export function errorBehindPromise(schema: StandardSchemaV1, input: unknown): unknown {
  const parse = schema['~standard'].vendor === 'zod' && at(schema, 'safeParse');
  try {
    if (typeof parse === 'function') parse.call(schema, input);
  } catch (error) {
    if (!/Promise during synchronous parse|^Async/i.test(String(at(error, 'message')))) return error;
  }
  return undefined;
}
