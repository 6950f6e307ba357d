import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import type { DataFields } from '../model/data-types.js';
import type { DocumentData } from '../model/document-data.js';
import { dataTypeOf, hasSchema, isObject, type Shape, shapeOfFields } from '../model/shape.js';

export function shapeOfData({ token, fields }: DocumentData, problems: Diagnostic[]): Shape {
  return shapeOfFields(fields, (problem) => problems.push(diagnostic('invalid-definition', problem, { token })));
}

/** What a record pins. Undefined for a schema that does not describe itself. */
export function pinOf(shape: Shape): DataFields | undefined {
  const type = dataTypeOf(shape);
  return type.kind === 'object' ? type.fields : undefined;
}

/** The shapes of one token's data, each worked out once. */
export class DataShapes {
  readonly #shapes = new Map<unknown, Shape>();

  constructor(
    /** The token's definitions in code, the current one first. */
    private readonly definitions: () => readonly DocumentData[],
    private readonly problems: Diagnostic[],
  ) {}

  all(): Iterable<Shape> {
    return this.#shapes.values();
  }

  of(data: DocumentData): Shape {
    const shape = this.#shapes.get(data) ?? shapeOfData(data, this.problems);
    this.#shapes.set(data, shape);
    return shape;
  }

  /** JSON cannot hold a schema. So for as long as a definition with schemas has the pinned type, it stands in. */
  pinned(source: DataFields, report: (problem: string) => void): Shape {
    const shape = shapeOfFields(source, report);
    const twin = this.definitions().find((data) => {
      const own = this.#shapes.get(data) ?? shapeOfData(data, []);
      return hasSchema(own) && signatureOf(own) === signatureOf(shape);
    });
    if (twin) return this.of(twin);
    this.#shapes.set(source, shape);
    return shape;
  }
}

/** A database may give an object's keys back in another order. */
function signatureOf(shape: Shape): string {
  return JSON.stringify(dataTypeOf(shape), (_, value: unknown) =>
    isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value,
  );
}
