/** Tells a translator what each variable is, and how it may look in their language. */

import { BarbershopBuilder, type DataType, defineDocument, field } from '@barbershop/core';
import type { Expression, Node } from '@barbershop/core/syntax';
import { brief, isError, isFormatFunction } from '@barbershop/core/tools';
import { type Binding, lookUp, type Scope, walkInScopes } from './text/scope.js';

const Note = defineDocument('note', { text: field.plaintext() });

const WITH_PREPOSITION = ['when', 'onDay', 'onWeekday', 'fromNow', 'relative'];
const PREPOSITION_ADVICE = ' (it includes its preposition, so write none before it)';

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
    const advice = isPrinted && WITH_PREPOSITION.includes(binding.facets[0] ?? '') ? PREPOSITION_ADVICE : '';
    notes.add(`${name}: ${type}${example ? `, for example ${brief(example)}` : ''}${advice}`);
  };
  walkInScopes(nodes, scopes, (node, within) => {
    if (node.kind === 'partial') notes.add(`${node.name}: a shared piece of text, which is translated apart`);
    if (node.kind === 'output' || node.kind === 'section') describe(node.value, within, node.kind === 'output');
    const note = node.kind === 'output' && callNote(node.value, within, locale);
    if (note) notes.add(note);
  });
  return [...notes];
}

/** An example of what `format`, `range` or `unit` prints. */
function callNote(call: Expression, scopes: readonly Scope[], locale: string): string | undefined {
  if (call.kind !== 'call' || !isFormatFunction(call.name)) return undefined;
  const written = (nameOf: (path: readonly string[], index: number) => string): string => {
    const args = call.args.map((arg, index) =>
      arg.kind === 'name' ? nameOf(arg.path, index) : arg.kind === 'literal' ? JSON.stringify(arg.value) : '…',
    );
    return `${call.name}(${args.join(', ')})`;
  };
  for (const scope of scopes) {
    const bindings = call.args.flatMap((arg, index) => {
      const binding = arg.kind === 'name' && !arg.from && lookUp(scope, arg.path);
      return binding ? [[`value${index}`, binding] as const] : [];
    });
    const example = printed(
      written((_, index) => `value${index}`),
      bindings,
      locale,
    );
    if (example)
      return `${written((path) => path.join('.') || '.')}: follows the language by itself, for example ${brief(example)}`;
  }
  return undefined;
}

function typeName(type: DataType): string {
  if (type.kind === 'enum') return `enum (${type.members.join(', ')})`;
  return type.kind === 'list' ? `list of ${typeName(type.item)}` : type.kind;
}

function exampleOf(binding: Binding, locale: string): string | undefined {
  const { type, sample, facets } = binding;
  if (type.kind === 'list' || type.kind === 'object') return undefined;
  if (type.kind === 'string' && typeof sample === 'string') return sample;
  return printed(['value', ...facets].join('.'), [['value', binding]], locale);
}

function printed(tag: string, values: readonly (readonly [string, Binding])[], locale: string): string | undefined {
  const fields = { text: `{{${tag}}}` };
  const source = Object.fromEntries(values.map(([name, { type }]) => [name, type]));
  const data = Object.fromEntries(values.map(([name, { sample }]) => [name, sample]));
  const builder = new BarbershopBuilder()
    .installDocument(Note)
    .installTemplateRecords([{ token: 'note', locale, version: 1, targets: ['note'], fields, source }]);
  if (builder.check().some(isError)) return undefined;
  const result = builder.build().getBarber('note', Note).tryRender(data, locale);
  return result.ok ? result.document.text : undefined;
}
