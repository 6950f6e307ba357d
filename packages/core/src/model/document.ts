import type { Conversion } from './conversion.js';

export const ENCODINGS = ['html', 'plaintext', 'header', 'sms', 'url', 'json'] as const;

/** How values are made fit for a field. */
export type BarberFieldEncoding = (typeof ENCODINGS)[number];

/** One field of a Document. Make one with {@link field}. */
export interface Field<Optional extends boolean = boolean> {
  /** Absent for the builder's default; a function for `field.custom`. */
  readonly encoding?: BarberFieldEncoding | ((value: string) => string);
  readonly optional: Optional;
  readonly maxBytes?: number;
  readonly maxSegments?: number;
}

export interface FieldOptions<Optional extends boolean> {
  /** A template may leave the field out, and it is then `undefined`. */
  readonly optional?: Optional;
}

interface ByteLimit {
  /** In UTF-8. More gives the warning `too-long`, and never stops a send. */
  readonly maxBytes?: number;
}

interface SegmentLimit {
  /** More gives the warning `too-long`, and never stops a send. */
  readonly maxSegments?: number;
}

type FieldMaker<Limit = unknown> = <const Optional extends boolean = false>(
  options?: FieldOptions<Optional> & Limit,
) => Field<NoInfer<Optional>>;

export interface FieldMakers extends FieldMaker {
  /** Each value is escaped for where it stands: text, attribute, URL or CSS. */
  readonly html: FieldMaker<ByteLimit>;
  /** Values go in as they are. */
  readonly plaintext: FieldMaker<ByteLimit>;
  /** Always one line, as a subject must be. */
  readonly header: FieldMaker;
  /** Spaces and minus signs that would force UCS-2 become plain ones. */
  readonly sms: FieldMaker<SegmentLimit>;
  /** The whole field is one URL. */
  readonly url: FieldMaker;
  /** The field is JSON. A value is escaped within a string; outside one it must be a number or a boolean. */
  readonly json: FieldMaker<ByteLimit>;
  /** `encode` is given each printed value, and none of the template's own text. */
  readonly custom: <const Optional extends boolean = false>(
    encode: (value: string) => string,
    options?: FieldOptions<Optional>,
  ) => Field<NoInfer<Optional>>;
}

function maker(encoding?: Field['encoding']): FieldMaker {
  return <Optional extends boolean>(options?: FieldOptions<Optional>) => ({
    ...options,
    ...(encoding === undefined ? {} : { encoding }),
    // Without options the type parameter takes its default, which is false too.
    optional: (options?.optional ?? false) as Optional,
  });
}

/** Makes the fields of a Document. Called itself, it takes the builder's default encoding: HTML unless set. */
export const field: FieldMakers = /* @__PURE__ */ Object.assign(maker(), {
  html: maker('html'),
  plaintext: maker('plaintext'),
  header: maker('header'),
  sms: maker('sms'),
  url: maker('url'),
  json: maker('json'),
  custom: <Optional extends boolean>(encode: (value: string) => string, options?: FieldOptions<Optional>) => ({
    ...maker()(options),
    encoding: encode,
  }),
});

export interface DocumentFields {
  readonly [name: string]: Field;
}

/** The shape of a rendered message. */
export interface Document<Fields extends DocumentFields = DocumentFields> {
  readonly name: string;
  readonly fields: Fields;
  /** Set by `@barbershop/email`, whose templates are written in another form than is sent. Its shape is no public API. */
  readonly conversion?: Conversion<DocumentFields> | undefined;
}

/** What a Barber of this Document gives: `Rendered<typeof Sms>`. */
export type Rendered<Doc extends Document> = {
  -readonly [Name in keyof Doc['fields']]: Doc['fields'][Name]['optional'] extends false ? string : string | undefined;
};

/**
 * Declares the fields of a rendered message, each with its encoding.
 *
 * @example
 * const Email = defineDocument('email', { subject: field.header(), html: field.html() });
 */
export function defineDocument<Fields extends DocumentFields>(name: string, fields: Fields): Document<Fields> {
  return { name, fields };
}
