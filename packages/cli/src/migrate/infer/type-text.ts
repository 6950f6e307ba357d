/** Writes types as TypeScript, broken into lines as a formatter would. */
import { identifierOf } from './names.js';
import type { Inferred, InferredObject } from './types.js';

export const WIDTH = 120;

/** What stands between an object's braces: spreads of constants, then fields. */
export interface Members {
  readonly spreads: readonly string[];
  readonly fields: readonly (readonly [string, Inferred])[];
}

export type MembersOf = (object: InferredObject) => Members;

export const plainMembers: MembersOf = ({ fields }) => ({
  spreads: [],
  fields: [...fields].map(([name, { type }]) => [name, type]),
});

export function quoted(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

/** The constant that lists what a helper reads of an object. */
export function readsNameOf(helper: string): string {
  return identifierOf('read by', helper);
}

function keyOf(name: string): string {
  if (name === '__proto__') return `[${quoted(name)}]`;
  return /^[a-z_$][\w$]*$/i.test(name) ? name : quoted(name);
}

/** `room` is what is left of the line. */
export function typeText(type: Inferred, membersOf: MembersOf, indent: string, room: number): string {
  const wrap = (maker: string, inner: Inferred): string =>
    `t.${maker}(${typeText(inner, membersOf, indent, room - maker.length - 4)})`;
  if (type.optional) return wrap('optional', { ...type, optional: false });
  if (type.kind === 'list') return wrap('list', type.item);
  if (type.kind !== 'object') return `t.${type.kind}()`;
  const members = membersOf(type);
  if (members.spreads.length === 1 && members.fields.length === 0) return `t.object(${members.spreads[0]})`;
  return `t.object(${membersText(members, membersOf, indent, room - 10)})`;
}

export function membersText({ spreads, fields }: Members, membersOf: MembersOf, indent: string, room: number): string {
  const inner = `${indent}  `;
  const entries = [
    ...spreads.map((name) => `...${name}`),
    ...fields.map(([name, type]) => {
      const key = `${keyOf(name)}: `;
      const remark = remarkOf(type);
      const comment = remark ? `// ${remark.replace(/\s+/g, ' ')}\n${inner}` : '';
      return comment + key + typeText(type, membersOf, inner, WIDTH - inner.length - key.length - 1);
    }),
  ];
  if (entries.length === 0) return '{}';
  const line = `{ ${entries.join(', ')} }`;
  if (line.length <= room && !line.includes('\n')) return line;
  return `{\n${entries.map((entry) => `${inner}${entry},\n`).join('')}${indent}}`;
}

function remarkOf(type: Inferred): string | undefined {
  return type.remark ?? (type.kind === 'list' ? remarkOf(type.item) : undefined);
}
