/** Schemas that give no JSON Schema of their own: what is said of them, and how to do without the shape that was read. */
import { type Diagnostic, diagnostic, isError } from '../diagnostics/diagnostic.js';
import { applyWarningPolicy, type WarningPolicy } from '../diagnostics/warning-policy.js';
import { at } from '../model/schemas/standard-schema.js';
import { hasSchema, SCALARS, type Shape } from '../model/shape.js';

const VALIBOT_HINT = 'wrap it in toStandardJsonSchema from @valibot/to-json-schema';
const GENERAL_HINT = 'declare its output, as with .pipe(z.object({ … })), or declare that part with t';

/** One warning for each schema that gives no shape, and in whose value a name is looked up. */
export function uncheckedIn(shape: Shape, token: string, searched: ReadonlySet<string>, path = ''): Diagnostic[] {
  if (!hasSchema(shape)) return [];
  if (shape.kind === 'list') return uncheckedIn(shape.item, token, searched, path);
  if (shape.kind === 'object') {
    return [...shape.fields].flatMap(([name, field]) =>
      uncheckedIn(field, token, searched, path ? `${path}.${name}` : name),
    );
  }
  const { validator } = shape;
  if (shape.kind !== 'unknown' || !validator || (path && !searched.has(path))) return [];
  // A field's schema that describes itself as anything, or as an open record, means just that.
  const { schema, described } = validator;
  const transforms = at(schema, '_zod', 'def', 'type') === 'pipe' || at(schema, '_def', 'typeName') === 'ZodEffects';
  if (path && described !== 'not' && !transforms) return [];
  const isValibot = schema['~standard'].vendor === 'valibot' && described === 'not';
  const message = `The schema of "${path || token}" gives no shape, so the names under it cannot be checked`;
  const hint = isValibot ? VALIBOT_HINT : GENERAL_HINT;
  return [diagnostic('unchecked-data', message, { token, path: path || undefined, hint })];
}

/** A shape read from Zod 4's definitions. Templates and records may rely on such a schema's being unknown. */
export function isAdvisory({ validator }: Shape): boolean {
  return validator?.described === 'definitions' && at(validator.schema, '_zod') !== undefined;
}

/** Gives the same shape if no part of it is advisory. */
export function withoutAdvisory(shape: Shape): Shape {
  if (!hasSchema(shape)) return shape;
  if (shape.validator) return isAdvisory(shape) ? { ...SCALARS.unknown, validator: shape.validator } : shape;
  if (shape.kind === 'list') {
    const item = withoutAdvisory(shape.item);
    return item === shape.item ? shape : { ...shape, item };
  }
  if (shape.kind !== 'object') return shape;
  const fields = new Map([...shape.fields].map(([name, field]) => [name, withoutAdvisory(field)]));
  return [...fields].every(([name, field]) => field === shape.fields.get(name)) ? shape : { ...shape, fields };
}

/** An advisory shape stops no build: what would do so only because of it becomes a warning. */
export function compileWithAdvice<Compiled extends { readonly problems: readonly Diagnostic[] }>(
  advised: Compiled,
  compileWithout: () => Compiled,
  policy: WarningPolicy,
): Compiled {
  const stops = (problem: Diagnostic): boolean =>
    applyWarningPolicy([problem], { ...policy, asErrors: policy.asErrors === true }).some(isError);
  const stopping = advised.problems.filter(stops);
  if (stopping.length === 0) return advised;
  const plain = compileWithout();
  if (plain.problems.some(stops)) return advised;
  const advice = stopping.map(
    (problem): Diagnostic => ({
      ...problem,
      code: 'unchecked-data',
      severity: 'warning',
      message: `${problem.message}. Until this is mended, the schema counts as giving no shape`,
    }),
  );
  const isAboutShape = ({ code }: Diagnostic): boolean => code === 'unchecked-data';
  return { ...plain, problems: [...advice, ...plain.problems.filter((problem) => !isAboutShape(problem))] };
}
