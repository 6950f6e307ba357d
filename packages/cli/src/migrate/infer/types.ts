/** Gives each value the narrowest type that suits all its uses, and `t.unknown()` where none does. */
import type { DataType } from '@barbershop/core';
import { isPluralKey, soundsLikeList } from './names.js';
import { type Fact, isRequired, pathOf, type Use, withParents } from './use.js';

type Scalar = 'string' | 'url' | 'html' | 'boolean' | 'integer' | 'number' | 'unknown';

export interface Field {
  readonly type: Inferred;
  /** The partials that name it. */
  readonly partials?: ReadonlySet<string>;
}

export interface InferredObject {
  readonly kind: 'object';
  readonly fields: ReadonlyMap<string, Field>;
  /** The helpers that are given it whole, and so may read fields that no template names. */
  readonly helpers: readonly string[];
}

export type Inferred = (
  | { readonly kind: Scalar }
  | { readonly kind: 'list'; readonly item: Inferred }
  | InferredObject
) & {
  readonly optional?: boolean;
  /** For the person who reads the declaration. */
  readonly remark?: string | undefined;
};

export interface Evidence {
  /** Paths at which some message does more than test the value. */
  readonly read: ReadonlySet<string>;
  /** Gains the type of each value that is declared. */
  readonly types: Map<Use, Inferred>;
}

const UNKNOWN: Inferred = { kind: 'unknown' };
const NUMBER_FACETS: readonly string[] = ['formatted', 'percent'];
const PRINTS: readonly Fact[] = ['text', 'url', 'markup'];

export function objectOf(use: Use, evidence: Evidence, inherited: readonly string[] = []): InferredObject {
  const helpers = [...new Set([...inherited, ...use.helpers])].sort();
  const fields = [...use.fields].map(([name, field]): [string, Field] => [
    name,
    { type: typeOf(field, evidence, !isRequired(field)), partials: field.partials },
  ]);
  return { kind: 'object', fields: new Map(fields), helpers };
}

export function typeOf(use: Use, evidence: Evidence, optional: boolean, helpers: readonly string[] = []): Inferred {
  const bare = bareTypeOf(use, evidence, helpers);
  const type = { ...bare, optional: optional && bare.kind !== 'unknown', remark: bare.remark ?? use.guess };
  evidence.types.set(use, type);
  return type;
}

export function isUntyped(use: Use): boolean {
  const evidence: Evidence = { read: new Set(), types: new Map() };
  return withParents(use).some((each) => each.parent && bareTypeOf(each, evidence, []).kind === 'unknown');
}

function bareTypeOf(use: Use, evidence: Evidence, helpers: readonly string[]): Inferred {
  const { facts, fields, item, untyped } = use;
  if (facts.has('decides')) return { kind: 'boolean' };
  if (untyped !== undefined) return { kind: 'unknown', remark: untyped || undefined };
  const isScalar = [...PRINTS, 'string' as const, 'number' as const].some((fact) => facts.has(fact));
  const names = [...fields.keys()];
  if (facts.has('flag') && (isScalar || item || names.length > 0)) return UNKNOWN;
  if (!item && names.length === 0) return { kind: scalarOf(use, evidence) };

  if (!item && isCount(use)) return facts.has('string') ? UNKNOWN : { kind: 'integer' };
  // Only an unknown value answers to these both as a number and as an object.
  if (!item && names.every((name) => NUMBER_FACETS.includes(name))) return UNKNOWN;
  const length = fields.get('length');
  const isMeasured = names.length === 1 && length !== undefined && mayBeInteger(length);
  // Texts have a length too.
  if (isMeasured && !item) return soundsLikeList(use.name) && !isScalar ? { kind: 'list', item: UNKNOWN } : UNKNOWN;
  if (isScalar) return { kind: 'unknown', remark: 'It is used both whole and by its parts.' };
  if (!item) return objectOf(use, evidence, helpers);
  if (names.length > 0 && !isMeasured) return { kind: 'unknown', remark: 'It is used as a list and as an object.' };
  return { kind: 'list', item: typeOf(item, evidence, item.facts.has('tested'), [...use.helpers]) };
}

function mayBeInteger(use: Use): boolean {
  const hasOnlyFacets = isCount(use) || [...use.fields.keys()].every((name) => name === 'formatted');
  return hasOnlyFacets && !use.item && !use.facts.has('string');
}

/** Whether plural sections choose by it. */
function isCount({ fields }: Use): boolean {
  const keys = [...(fields.get('ordinal')?.fields.values() ?? []), ...fields.values()].filter(
    ({ name }) => name !== 'ordinal' && name !== 'formatted',
  );
  return (
    keys.some(({ name }) => name === 'other' || name.startsWith('=')) &&
    keys.every((key) => isPluralKey(key.name) && !isRead(key))
  );
}

function scalarOf(use: Use, { read }: Evidence): Scalar {
  const { facts } = use;
  const isPrinted = PRINTS.some((fact) => facts.has(fact));
  // A `t.number()` prints for the locale, and an unknown value as the old engine printed it.
  if (facts.has('number')) return isPrinted || facts.has('string') ? 'unknown' : 'number';
  if (facts.has('url')) return 'url';
  if (facts.has('markup') && !facts.has('text') && !facts.has('string')) return 'html';
  if (facts.has('string')) return 'string';
  if (isPrinted) return facts.has('perhapsNumber') ? 'unknown' : 'string';
  if (!facts.has('tested') || isRead(use)) return 'unknown';
  if (facts.has('flag')) return 'boolean';
  return use.parent && (soundsLikeList(use.name) || read.has(pathOf(use))) ? 'unknown' : 'boolean';
}

function isRead({ facts, fields, item }: Use): boolean {
  return fields.size > 0 || item !== undefined || [...facts].some((fact) => fact !== 'tested' && fact !== 'flag');
}

export function readPathsOf(use: Use): string[] {
  const parts = [...use.fields.values(), ...(use.item ? [use.item] : [])];
  return [...(isRead(use) ? [pathOf(use)] : []), ...parts.flatMap(readPathsOf)];
}

/** Each remark within a type, with its path. */
export function remarksOf(type: Inferred, path = ''): string[] {
  const own = type.remark ? [`Check the type of "${path}". ${type.remark}`] : [];
  if (type.kind === 'list') return [...own, ...remarksOf(type.item, path)];
  if (type.kind !== 'object') return own;
  return [
    ...own,
    ...[...type.fields].flatMap(([name, field]) => remarksOf(field.type, path ? `${path}.${name}` : name)),
  ];
}

export function fieldsOf({ fields }: InferredObject): Record<string, DataType> {
  return Object.fromEntries([...fields].map(([name, { type }]) => [name, dataTypeOf(type)]));
}

export function dataTypeOf(type: Inferred): DataType {
  if (type.optional) return { kind: 'optional', inner: dataTypeOf({ ...type, optional: false }) };
  if (type.kind === 'list') return { kind: 'list', item: dataTypeOf(type.item) };
  return type.kind === 'object' ? { kind: 'object', fields: fieldsOf(type) } : { kind: type.kind };
}
