/** Writes the module that declares each message's data. */
import { claim, identifierOf } from './names.js';
import { identityOf, type SharedFields, type Sharing, sharedFieldsOf } from './shared-fields.js';
import { type MembersOf, membersText, quoted, readsNameOf, WIDTH } from './type-text.js';
import type { InferredObject } from './types.js';

type Messages = ReadonlyMap<string, InferredObject>;

interface Written {
  readonly text: string;
  /** How many objects spread each constant. */
  readonly spreads: ReadonlyMap<SharedFields, number>;
  /** The helpers that are given an object. */
  readonly readers: ReadonlySet<string>;
}

export function dataFileOf(messages: Messages): Omit<Written, 'spreads'> {
  const sharing = sharedFieldsOf([...messages.values()]);
  const dropped = new Set<SharedFields>();
  // A constant that is spread only once is better written in its place.
  for (;;) {
    const written = write(messages, sharing, dropped);
    const single = [...written.spreads].filter(([, count]) => count === 1);
    if (single.length === 0) return written;
    for (const [shared] of single) dropped.add(shared);
  }
}

function write(messages: Messages, sharing: Sharing, dropped: ReadonlySet<SharedFields>): Written {
  const taken = new Set(['allData']);
  const names = new Map<SharedFields, string>();
  const spreads = new Map<SharedFields, number>();
  const unfinished = new Set<SharedFields>();
  const readers = new Set<string>();
  const constants: string[] = [];

  const constantOf = (shared: SharedFields): string => {
    spreads.set(shared, (spreads.get(shared) ?? 0) + 1);
    const known = names.get(shared);
    if (known) return known;
    const { partial, owner, fields } = shared;
    const name = claim(identifierOf(partial, owner, 'fields'), taken);
    names.set(shared, name);
    unfinished.add(shared);
    const start = `const ${name} = `;
    const body = membersText({ spreads: [], fields: [...fields] }, membersOf, '', WIDTH - start.length - 1);
    unfinished.delete(shared);
    const comment = `// What the partial ${JSON.stringify(partial)} reads${owner && ` of ${JSON.stringify(owner)}`}.`;
    constants.push(`${comment}\n${start}${body};`);
    return name;
  };

  const membersOf: MembersOf = (object) => {
    const fields = new Map([...object.fields].map(([name, { type }]) => [name, type]));
    const left = new Map(fields);
    const used: string[] = [];
    for (const shared of sharing.get(object.fields) ?? []) {
      const fitting = [...fields].filter(([name, type]) => {
        const given = shared.fields.get(name);
        return given && identityOf(given) === identityOf(type);
      });
      if (dropped.has(shared) || unfinished.has(shared) || !fitting.some(([name]) => left.has(name))) continue;
      used.push(constantOf(shared));
      // A later spread hides the fields of an earlier one.
      for (const [name, type] of fields) if (shared.fields.has(name)) left.set(name, type);
      for (const [name] of fitting) left.delete(name);
    }
    for (const helper of object.helpers) readers.add(helper);
    const reads = new Set(object.helpers.map(readsNameOf));
    return { spreads: [...reads, ...used], fields: [...fields].filter(([name]) => left.has(name)) };
  };

  const definitions = [...messages].map(([token, object]) => {
    const name = claim(
      identifierOf(token, 'data').replace(/^./, (first) => first.toUpperCase()),
      taken,
    );
    const start = `export const ${name} = defineDocumentData(${quoted(token)}, `;
    return { name, text: `${start}${membersText(membersOf(object), membersOf, '', 0)});` };
  });
  const parts = [...constants, ...definitions.map(({ text }) => text)];
  const needsT = parts.some((part) => /: t\.\w+\(/.test(part));
  const reads = [...new Set([...readers].map(readsNameOf))].sort();
  const imports = [
    `import { type DocumentData${definitions.length > 0 ? ', defineDocumentData' : ''}${needsT ? ', t' : ''} } from '@barbershop/core';`,
    ...(reads.length > 0 ? [listText('import { ', reads, " } from './helpers.js';")] : []),
  ];
  const all = definitions.map(({ name }) => name);
  const end = listText('export const allData: readonly DocumentData[] = [', all, '];');
  return { text: `${[imports.join('\n'), ...parts, end].join('\n\n')}\n`, spreads, readers };
}

function listText(start: string, items: readonly string[], end: string): string {
  const line = start + items.join(', ') + end;
  return line.length <= WIDTH ? line : `${start.trim()}\n${items.map((item) => `  ${item},\n`).join('')}${end.trim()}`;
}
