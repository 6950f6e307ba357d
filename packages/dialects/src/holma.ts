import type { Syntax } from '@barbershop/core/syntax';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { SchemaError } from '@standard-schema/utils';
import { fill, isObject, valueAt, wrongArgument } from './braces/fill.js';
import { flatSyntax, nameAt, output } from './braces/lower.js';
import { type PlaceholderOptions, printPlaceholder } from './braces/placeholders.js';
import { type Grammar, scan } from './braces/scan.js';

export { SchemaError } from '@standard-schema/utils';
export { MissingValueError } from './braces/placeholders.js';

/** The options, under the name that the original gives them. */
export type StureOptions = PlaceholderOptions;

const grammar: Grammar<{ readonly key: string }> = {
  escapes: false,
  depth: (opening, closing) => Math.min(opening, closing, 2),
  read: (key) => (/^(?:\d+|[A-Za-z_$][\w$.-]*)$/.test(key) ? { key } : undefined),
};

/**
 * Validates the data, then fills `{key}` and, escaped for HTML, `{{key}}` from the schema's output.
 *
 * @example
 * await holma('Hi {name}', z.object({ name: z.string() }), { name: 'Ada' }); // 'Hi Ada'
 *
 * @throws {SchemaError} With the schema's `issues`, if it refuses the data.
 */
export async function holma<Schema extends StandardSchemaV1>(
  template: string,
  schema: Schema,
  data: StandardSchemaV1.InferInput<Schema>,
  options: StureOptions = {},
): Promise<string> {
  const tags = scan(template, grammar);
  if (typeof schema?.['~standard']?.validate !== 'function') {
    throw wrongArgument('a Standard Schema in the second argument', schema);
  }
  const result = await schema['~standard'].validate(data);
  if (result.issues) throw new SchemaError(result.issues);
  const { value } = result;
  if (!isObject(value)) throw wrongArgument('the schema to give an `object` or `Array`', value);
  return fill(template, grammar, tags, (tag) =>
    printPlaceholder(valueAt(value, tag.content.key.split('.')), tag, template, options),
  );
}

/** The field's encoding decides escaping, whatever the braces. */
export const syntax: Syntax = /* @__PURE__ */ flatSyntax('holma', grammar, (tag) =>
  output(nameAt(tag.body.start, tag.content.key), tag),
);
