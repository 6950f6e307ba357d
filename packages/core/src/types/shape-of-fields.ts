import { isSchema } from '../model/schemas/standard-schema.js';
import { SCALARS, type Shape, shapeOf } from '../model/shape.js';
import { nounOf } from './table.js';

/** The shape of a DocumentData's `fields`: an object, or unknown for a schema that does not describe itself. */
export function shapeOfFields(fields: unknown, report: (problem: string) => void): Shape {
  if (!isSchema(fields)) return shapeOf({ kind: 'object', fields }, '', report);
  const shape = shapeOf(fields, '', report);
  if (shape.kind === 'object') return { ...shape, optional: false };
  if (shape.kind !== 'unknown') report(`Expected the schema of the data to give an object, found ${nounOf(shape)}`);
  return shape.kind === 'unknown' ? shape : SCALARS.unknown;
}
