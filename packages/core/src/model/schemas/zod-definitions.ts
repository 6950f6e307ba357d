/**
 * Describes the output of a Zod schema that gives no JSON Schema: one of Zod 3 or `zod/mini`, or one whose parts share
 * an id. A type that holds itself gives nodes that do too.
 */
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { at, BIGINT } from './standard-schema.js';

type Json = Record<string, unknown>;
type Describe = (schema: unknown) => Json;

/** A lazy schema may make new parts without end. */
const MAX_PARTS = 10_000;
const MAX_DEPTH = 64;

const FORMATS: ReadonlyMap<unknown, string> = new Map([
  ['datetime', 'date-time'],
  ['date', 'date'],
  ['duration', 'duration'],
  ['url', 'uri'],
]);
const INTEGERS: readonly unknown[] = ['int', 'safeint', 'int32', 'uint32'];

/** Undefined for another library's schema, and for one that cannot be followed to its end. */
export function jsonSchemaOfZod(root: StandardSchemaV1): Json | undefined {
  if (root['~standard'].vendor !== 'zod' || !definitionOf(root)) return undefined;
  const nodes = new Map<unknown, Json>();
  let depth = 0;
  const describe: Describe = (schema) => {
    const known = nodes.get(schema);
    if (known) return known;
    if (++depth > MAX_DEPTH || nodes.size > MAX_PARTS) throw new RangeError('The schema has no end');
    const node: Json = {};
    nodes.set(schema, node);
    Object.assign(node, nodeOf(schema, describe));
    depth--;
    return node;
  };
  try {
    return describe(root);
  } catch {
    return undefined;
  }
}

const definitionOf = (schema: unknown): unknown => at(schema, '_zod', 'def') ?? at(schema, '_def');
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** Zod 4's name, or Zod 3's in the same spelling. */
function kindOf(schema: unknown): string {
  const definition = definitionOf(schema);
  return String(at(definition, 'typeName') ?? at(definition, 'type'))
    .replace(/^Zod/, '')
    .toLowerCase();
}

function nodeOf(schema: unknown, describe: Describe): Json {
  const part = (...path: string[]): unknown => at(definitionOf(schema), ...path);
  const same = (inner: unknown): Json => ({ allOf: [describe(inner)] });
  const checks = [definitionOf(schema), ...listOf(part('checks')).map((check) => definitionOf(check) ?? check)];
  const formats = checks.map((check) => at(check, 'format') ?? at(check, 'kind'));
  const kind = kindOf(schema);
  switch (kind) {
    case 'string': {
      // A time without an offset names no instant.
      const isLocal = checks.some((check) => at(check, 'local') === true);
      return { type: kind, format: isLocal ? undefined : formats.map((each) => FORMATS.get(each)).find(Boolean) };
    }
    case 'template_literal':
      return { type: 'string' };
    case 'number':
      return { type: formats.some((format) => INTEGERS.includes(format)) ? 'integer' : kind };
    case 'bigint':
      return { type: 'integer', format: BIGINT };
    case 'boolean':
      return { type: kind };
    case 'null':
    case 'undefined':
      return { type: 'null' };
    case 'literal':
    case 'enum':
    case 'nativeenum':
      return { enum: valuesOf(schema).map((value) => value ?? null) };
    case 'optional':
    case 'nullable':
      return { ...same(part('innerType')), nullable: true };
    case 'default':
    case 'prefault':
    case 'nonoptional':
      return same(
        kindOf(part('innerType')) === 'optional' ? at(definitionOf(part('innerType')), 'innerType') : part('innerType'),
      );
    case 'catch':
    case 'readonly':
      return same(part('innerType'));
    case 'branded':
      return same(part('type'));
    case 'pipe':
    case 'pipeline':
      return same(part('out'));
    case 'effects':
      return part('effect', 'type') === 'transform' ? {} : same(part('schema'));
    case 'lazy':
      return same(at(schema, '_zod', 'innerType') ?? at(schema, 'schema'));
    case 'array':
      return { type: kind, items: describe(part('element') ?? part('type')) };
    case 'tuple':
      return { type: 'array', items: [...listOf(part('items')), part('rest')].filter(Boolean).map(describe) };
    case 'union':
    case 'discriminatedunion':
      return { anyOf: listOf(part('options')).map(describe) };
    case 'intersection':
      return { allOf: [part('left'), part('right')].map(describe) };
    case 'record': {
      const keys = describe(part('keyType'));
      return { type: 'object', propertyNames: keys, additionalProperties: describe(part('valueType')) };
    }
    case 'object': {
      const fields = Object.entries(Object(at(schema, '_zod') ? part('shape') : at(schema, 'shape')));
      const rest = part('catchall');
      return {
        type: kind,
        properties: Object.fromEntries(fields.map(([name, field]) => [name, describe(field)])),
        // What may be absent says so itself.
        required: fields.map(([name]) => name),
        additionalProperties: rest && kindOf(rest) !== 'never' ? describe(rest) : part('unknownKeys') === 'passthrough',
      };
    }
    default:
      return {};
  }
}

function valuesOf(schema: unknown): unknown[] {
  const values = at(schema, '_zod', 'values') ?? at(schema, '_def', 'values') ?? [at(schema, '_def', 'value')];
  if (values instanceof Set || Array.isArray(values)) return [...values];
  // A numeric enum of TypeScript also maps each number back to its name.
  return Object.values(Object(values)).filter((value) => typeof at(values, String(value)) !== 'number');
}
