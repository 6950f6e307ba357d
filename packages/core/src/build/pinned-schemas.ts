/**
 * JSON cannot hold a schema, so a record pins only the type of its output. The defaults, transforms and rules of
 * the definition in code go on applying to each part that still has the pinned type.
 */
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { hasSchema, isObject, type Shape } from '../model/shape.js';
import { isAdvisory, withoutAdvisory } from './unchecked-data.js';

export function withSchemasOf(current: Shape, pin: Shape): Shape {
  if (!hasSchema(current)) return pin;
  if (pin.kind === 'unknown' && current.kind !== 'unknown' && isAdvisory(current)) return withoutAdvisory(current);
  if (holds(current, pin) && holds(pin, current)) return current;
  const { validator } = current;
  if (validator) {
    if (current.kind !== 'object' || pin.kind !== 'object') {
      return holds(current, pin) ? { ...pin, validator: { ...validator, schema: lenient(validator.schema) } } : pin;
    }
    const kept = [...pin.fields].flatMap(([name, field]) => (holds(current.fields.get(name), field) ? name : []));
    return { ...pin, validator: { ...validator, schema: forFields(validator.schema, kept) } };
  }
  if (current.kind === 'list' && pin.kind === 'list') return { ...pin, item: withSchemasOf(current.item, pin.item) };
  if (current.kind !== 'object' || pin.kind !== 'object') return pin;
  const fields = [...pin.fields].map(([name, field]) => {
    const own = current.fields.get(name);
    return [name, own ? withSchemasOf(own, field) : field] as const;
  });
  return { ...pin, fields: new Map(fields) };
}

/** Whether `whole` is `part`, or has only gained fields and enum members since. */
function holds(whole: Shape | undefined, part: Shape): boolean {
  if (whole?.kind !== part.kind || whole.optional !== part.optional) return false;
  if (whole.kind === 'list' && part.kind === 'list') return holds(whole.item, part.item);
  if (whole.kind === 'enum' && part.kind === 'enum') return part.members.every((each) => whole.members.includes(each));
  if (whole.kind !== 'object' || part.kind !== 'object') return true;
  return [...part.fields].every(([name, field]) => holds(whole.fields.get(name), field));
}

type Result = StandardSchemaV1.Result<unknown>;

function adapted(schema: StandardSchemaV1, adapt: (result: Result, input: unknown) => Result): StandardSchemaV1 {
  const validate = (input: unknown): Result | Promise<Result> => {
    const result = schema['~standard'].validate(input);
    // What is no result is passed on, to be reported.
    return isObject(result) && !('then' in result) ? adapt(result as Result, input) : result;
  };
  return { '~standard': { version: 1, vendor: 'barbershop', validate } };
}

/** An older caller may lack what the schema has come to need, and its value is then checked by the pin alone. */
function lenient(schema: StandardSchemaV1): StandardSchemaV1 {
  return adapted(schema, (result, input) => (result.issues ? { value: input } : result));
}

/** Takes the schema's output and issues for these fields, and leaves the others as they came. */
function forFields(schema: StandardSchemaV1, names: readonly string[]): StandardSchemaV1 {
  const isAboutThem = ({ path = [] }: StandardSchemaV1.Issue): boolean => {
    const [first] = path;
    // Deeper down, an issue may be about a field that was added since.
    return path.length === 1 && names.includes(String(typeof first === 'object' ? first.key : first));
  };
  return adapted(schema, (result, input) => {
    if (result.issues) {
      const issues = [...result.issues].filter(isAboutThem);
      return issues.length > 0 ? { issues } : { value: input };
    }
    const { value } = result;
    if (!isObject(value)) return result;
    return {
      value: { ...(isObject(input) ? input : value), ...Object.fromEntries(names.map((name) => [name, value[name]])) },
    };
  });
}
