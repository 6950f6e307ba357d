import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import type { DataFields } from '../model/data-types.js';
import type { DocumentData } from '../model/document-data.js';
import { dataTypeOf, hasSchema, type Shape } from '../model/shape.js';
import { shapeOfFields } from '../types/shape-of-fields.js';
import { withSchemasOf } from './pinned-schemas.js';
import { withoutAdvisory } from './unchecked-data.js';

function shapeOfData({ token, fields }: DocumentData, problems: Diagnostic[]): Shape {
  return shapeOfFields(fields, (problem) => problems.push(diagnostic('invalid-definition', problem, { token })));
}

/** What a record pins. Undefined for a schema that does not describe itself. */
export function pinOf(shape: Shape): DataFields | undefined {
  const type = dataTypeOf(shape);
  return type.kind === 'object' ? type.fields : undefined;
}

interface DataSummary {
  readonly pin: DataFields | undefined;
  readonly problems: readonly Diagnostic[];
}

const summaries = new WeakMap<DocumentData, DataSummary>();

/** Remembered, since a tool that builds one token at a time has every other token's data installed each time. */
export function summaryOfData(data: DocumentData): DataSummary {
  let summary = summaries.get(data);
  if (!summary) {
    const problems: Diagnostic[] = [];
    summary = { pin: pinOf(shapeOfData(data, problems)), problems };
    summaries.set(data, summary);
  }
  return summary;
}

/** The shapes of one token's data, each worked out once. */
export class DataShapes {
  readonly #shapes = new Map<unknown, Shape>();
  /** Of `definitions`. Asking a schema for its shape is costly, and every pinned record needs them. */
  #own: readonly Shape[] | undefined;

  constructor(
    /** The token's definitions in code, the current one first. */
    private readonly definitions: () => readonly DocumentData[],
    private readonly problems: Diagnostic[],
    private readonly takesAdvice = true,
  ) {}

  get hasAdvisory(): boolean {
    return [...this.all()].some((shape) => withoutAdvisory(shape) !== shape);
  }

  #shapeOf(data: DocumentData, problems: Diagnostic[]): Shape {
    const shape = this.#shapes.get(data) ?? shapeOfData(data, problems);
    return this.takesAdvice ? shape : withoutAdvisory(shape);
  }

  all(): Iterable<Shape> {
    return this.#shapes.values();
  }

  of(data: DocumentData): Shape {
    const shape = this.#shapeOf(data, this.problems);
    this.#shapes.set(data, shape);
    return shape;
  }

  /** Takes the schemas of a definition that has just the pinned type, else those of the current one. */
  pinned(source: DataFields, report: (problem: string) => void): Shape {
    const pin = shapeOfFields(source, report);
    this.#own ??= this.definitions().map((data) => this.#shapeOf(data, []));
    const own = this.#own;
    const twin = own
      .flatMap((each) => [each, withoutAdvisory(each)])
      .find((each) => hasSchema(each) && withSchemasOf(each, pin) === each);
    const shape = twin ?? (own[0] ? withSchemasOf(own[0], pin) : pin);
    this.#shapes.set(source, shape);
    return shape;
  }
}
