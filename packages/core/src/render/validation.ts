/** Runs the Standard Schemas of what a template reads, and puts their outputs in place for the reader. */
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Usage } from '../check/usage.js';
import { barberError } from '../diagnostics/error.js';
import { at, errorBehindPromise } from '../model/schemas/standard-schema.js';
import { isObject, type Validator } from '../model/shape.js';
import type { Frame, Validation } from './frame.js';
import { fieldOf, type Mismatch, mismatchesOf, named, pathTo } from './reader.js';
import { mismatchesOfIssues } from './schema-issues.js';

export interface SchemaFailure {
  readonly path: string;
  readonly input: unknown;
  readonly issues: readonly StandardSchemaV1.Issue[];
}

/** Gives a copy of the input with each schema's output in its place, and adds to `failures` where there is none. */
export type Validate = (input: unknown, path: string, frame: Frame, failures: SchemaFailure[]) => unknown;

const STEPS_PER_ITEM = 20;

/** Undefined where nothing that is read has a schema, so that plain data pays nothing. */
export function compileValidation({ shape, fields, item }: Usage): Validate | undefined {
  if (shape.validator) return bySchema(shape.validator);
  const validateItem = item && compileValidation(item);
  if (validateItem) {
    return (input, path, frame, failures) => {
      if (!Array.isArray(input)) return input;
      frame.spend(input.length * STEPS_PER_ITEM);
      return Array.from(input, (each, index) => validateItem(each, pathTo(path, index), frame, failures));
    };
  }
  const parts = [...(fields ?? [])].map(([name, field]) => ({ name, validate: compileValidation(field) }));
  if (!parts.some(({ validate }) => validate)) return undefined;
  return (input, path, frame, failures) => {
    if (!isObject(input)) return input;
    const copy: Record<string, unknown> = Object.create(null);
    for (const { name, validate } of parts) {
      const given = fieldOf(input, name);
      copy[name] = validate ? validate(given, pathTo(path, name), frame, failures) : given;
    }
    return copy;
  };
}

function bySchema({ schema, skipsAbsent, complete }: Validator): Validate {
  return (input, path, frame, failures) => {
    if (skipsAbsent && (input === undefined || input === null)) return undefined;
    frame.validations ??= new Map();
    const validations = frame.validations.get(schema) ?? new Map<string, Validation>();
    frame.validations.set(schema, validations);
    const known = validations.get(path);
    const validation = known && Object.is(known.input, input) ? known : { input, result: run(schema, input, path) };
    validations.set(path, validation);
    const { result } = validation;
    if (!result.issues) return complete ? complete(result.value) : result.value;
    failures.push({ path, input, issues: result.issues });
    return undefined;
  };
}

/** A schema that breaks says nothing about the data, so it ends the render and causes no fallback. */
function run(schema: StandardSchemaV1, input: unknown, path: string): StandardSchemaV1.Result<unknown> {
  const subject = `The schema of ${named(path)}`;
  const place = { path: path || undefined };
  // The cause's own message may quote the data, so it stays out of ours.
  const threw = (cause: unknown): Error =>
    barberError('invalid-data', `${subject} threw an error`, { ...place, hint: 'see the cause of this error' }, cause);
  let result: unknown;
  try {
    result = schema['~standard'].validate(input);
  } catch (error) {
    throw threw(error);
  }
  if (typeof at(result, 'then') === 'function') {
    Promise.resolve(result).catch(() => {});
    const cause = errorBehindPromise(schema, input);
    if (cause !== undefined) throw threw(cause);
    const hint = 'run its async checks before the render';
    throw barberError('invalid-definition', `${subject} is async, and a render is not`, { ...place, hint });
  }
  if (typeof result !== 'object' || result === null)
    throw barberError('invalid-definition', `${subject} gave neither a value nor issues`, place);
  // The standard promises one of its two results.
  return result as StandardSchemaV1.Result<unknown>;
}

/** The schemas' issues, then what else does not fit. */
export function* mismatchesAfter(validate: Validate, usage: Usage, data: unknown, frame: Frame): Generator<Mismatch> {
  const failures: SchemaFailure[] = [];
  const output = validate(data, '', frame, failures);
  for (const { issues, input, path } of failures) yield* mismatchesOfIssues(issues, input, path);
  const refused = new Set(failures.map(({ path }) => path));
  for (const mismatch of mismatchesOf(usage, output)) if (!refused.has(mismatch.path)) yield mismatch;
}
