import type { Syntax } from '@barbershop/core/syntax';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import pupa, { type Options, syntax as pupaSyntax } from './pupa.js';

export { MissingValueError } from './pupa.js';

export type StureOptions = Omit<Options, 'filters'>;

/** The schema refused the data. */
export class SchemaError extends Error {
  override readonly name = 'SchemaError';
  readonly issues: readonly StandardSchemaV1.Issue[];
  constructor(issues: readonly StandardSchemaV1.Issue[]) {
    super(issues[0]?.message ?? 'The data does not match the schema');
    this.issues = issues;
  }
}

/** Validates the data, then fills pupa's tags from the schema's output. */
export async function holma<Schema extends StandardSchemaV1>(
  template: string,
  schema: Schema,
  data: StandardSchemaV1.InferInput<Schema>,
  options?: StureOptions,
): Promise<string> {
  const result = await schema['~standard'].validate(data);
  if (result.issues) throw new SchemaError(result.issues);
  // pupa refuses what is not an object.
  return pupa(template, result.value as object, options);
}

export const syntax: Syntax = { name: 'holma', parse: (text) => pupaSyntax.parse(text) };
