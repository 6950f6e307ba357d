import { LIMITS } from '../diagnostics/limits.js';
import type { ScalarKind } from './data-types.js';

/** A data type as the stages see it: checked, and with `t.optional` folded into a flag. */
export type Shape = { readonly optional: boolean } & (
  | { readonly kind: ScalarKind }
  | { readonly kind: 'enum'; readonly members: readonly string[] }
  | { readonly kind: 'list'; readonly item: Shape }
  | { readonly kind: 'object'; readonly fields: ReadonlyMap<string, Shape> }
);

export type Kind = Shape['kind'];

const scalar = (kind: ScalarKind): Shape => ({ kind, optional: kind === 'unknown' });

export const SCALARS: Readonly<Record<ScalarKind, Shape>> = {
  string: scalar('string'),
  boolean: scalar('boolean'),
  integer: scalar('integer'),
  number: scalar('number'),
  url: scalar('url'),
  html: scalar('html'),
  money: scalar('money'),
  instant: scalar('instant'),
  dateTime: scalar('dateTime'),
  date: scalar('date'),
  duration: scalar('duration'),
  unknown: scalar('unknown'),
};

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Types also come from JavaScript and from stored records, so each is checked. A bad one counts as unknown. */
export function shapeOf(type: unknown, path: string, report: (problem: string) => void, depth = 0): Shape {
  const refuse = (problem: string): Shape => {
    report(`${path ? `"${path}"` : 'The type'} ${problem}`);
    return SCALARS.unknown;
  };
  if (depth > LIMITS.depth) return refuse(`is nested more than ${LIMITS.depth} deep`);
  if (typeof type === 'function') return refuse('is a function; call it, as in t.string()');
  if (!isObject(type)) return refuse('is not a type; make one with t, as in t.string()');
  const { kind, members, fields } = type;
  switch (kind) {
    case 'optional':
      return { ...shapeOf(type.inner, path, report, depth + 1), optional: true };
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

const NOUNS: Readonly<Record<Kind, string>> = {
  string: 'a string',
  boolean: 'a boolean',
  integer: 'an integer',
  number: 'a number',
  enum: 'an enum',
  url: 'a URL',
  html: 'HTML',
  money: 'money',
  instant: 'an instant',
  dateTime: 'a date and time',
  date: 'a date',
  duration: 'a duration',
  list: 'a list',
  object: 'an object',
  unknown: 'any value',
};

/** What a message calls a type. */
export function nounOf(shape: Shape): string {
  return shape.kind === 'list' && shape.item.kind !== 'unknown'
    ? `a list (each ${nounOf(shape.item)})`
    : NOUNS[shape.kind];
}
