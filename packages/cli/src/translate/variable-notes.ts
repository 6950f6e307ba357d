/** Tells a translator what each variable is, and how it may look in their language. */

import { BarbershopBuilder, type DataType, defineDocument, field } from '@barbershop/core';
import type { Expression, Node } from '@barbershop/core/syntax';
import { isError } from '@barbershop/core/tools';
import { brief } from './text/compare.js';
import { type Binding, enter, lookUp, type Scope } from './text/scope.js';

const Note = defineDocument('note', { text: field.plaintext() });

/** Each scope holds one sample. The first that has a value for a name gives its example. */
export function variableNotes(nodes: readonly Node[], scopes: readonly Scope[], locale: string): string[] {
  const notes = new Set<string>();
  const describe = (value: Expression, within: readonly Scope[], isPrinted: boolean): void => {
    if (value.kind === 'call') for (const argument of value.args) describe(argument, within, false);
    if (value.kind === 'call') for (const named of value.named ?? []) describe(named.value, within, false);
    if (value.kind === 'member') describe(value.of, within, false);
    if (value.kind !== 'name') return;
    // An alias's path lacks the name that the translator sees.
    if (value.from?.kind === 'alias')
      return void notes.add(`${[value.from.name, ...value.path].join('.')}: filled in when the message is sent`);
    const start = value.from?.kind === 'root' ? -1 : value.from?.kind === 'scope' ? value.from.up : 0;
    const found = within.map((scope) => lookUp(scope.slice(start), value.path));
    const binding = found.find((each) => each?.sample !== undefined && each.sample !== null) ?? found[0];
    const path = value.path.slice(0, isPrinted ? undefined : value.path.length - (binding?.facets.length ?? 0));
    const name = path.join('.') || '.';
    if (!binding) return void notes.add(`${name}: filled in when the message is sent`);
    const example = exampleOf(isPrinted ? binding : { ...binding, facets: [] }, locale);
    const type = `${binding.isOptional ? 'optional ' : ''}${typeName(binding.type)}`;
    notes.add(`${name}: ${type}${example ? `, for example ${brief(example)}` : ''}`);
  };
  const visit = (node: Node, within: readonly Scope[]): void => {
    if (node.kind === 'partial') notes.add(`${node.name}: a shared piece of text, which is translated apart`);
    if (node.kind === 'output' || node.kind === 'section') describe(node.value, within, node.kind === 'output');
    if (node.kind !== 'section') return;
    // What `slice` or `first` gives has the fields of its argument's items.
    let value: Expression | undefined = node.value;
    while (value?.kind === 'call') value = value.args[0];
    const path = value?.kind === 'name' ? value.path : undefined;
    const inner = path && node.mode !== 'if' ? within.map((scope) => enter(scope, path)) : within;
    for (const child of node.body) visit(child, inner);
    for (const child of node.otherwise) visit(child, within);
  };
  for (const node of nodes) visit(node, scopes);
  return [...notes];
}

function typeName(type: DataType): string {
  if (type.kind === 'enum') return `enum (${type.members.join(', ')})`;
  return type.kind === 'list' ? `list of ${typeName(type.item)}` : type.kind;
}

function exampleOf({ type, sample, facets }: Binding, locale: string): string | undefined {
  if (type.kind === 'list' || type.kind === 'object') return undefined;
  if (type.kind === 'string' && typeof sample === 'string') return sample;
  const fields = { text: `{{${['value', ...facets].join('.')}}}` };
  const builder = new BarbershopBuilder()
    .installDocument(Note)
    .installTemplateRecords([
      { token: 'note', locale, version: 1, targets: ['note'], fields, source: { value: type } },
    ]);
  if (builder.check().some(isError)) return undefined;
  const result = builder.build().getBarber('note', Note).tryRender({ value: sample }, locale);
  return result.ok ? result.document.text : undefined;
}
