import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { describeValue } from '../format/describe-value.js';
import { type Document, ENCODINGS, type Field } from '../model/document.js';
import { isObject } from '../model/shape.js';
import { writtenFieldsOf } from '../model/written-fields.js';

export function isName(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}

export function isDocument(value: unknown): value is Document {
  return isObject(value) && isName(value.name) && isObject(value.fields);
}

export function isEncoding(value: unknown): value is (typeof ENCODINGS)[number] {
  return ENCODINGS.some((encoding) => encoding === value);
}

/** By name. A document with bad fields is kept without them, so that its templates are still checked. */
export function readDocuments(installed: readonly Document[], problems: Diagnostic[]): Map<string, Document> {
  const documents = new Map<string, Document>();
  for (const document of installed) {
    if (!isDocument(document)) {
      const message = `Expected a Document with a name and fields, found ${describeValue(document)}`;
      problems.push(diagnostic('invalid-definition', message, { hint: 'make one with defineDocument(name, fields)' }));
      continue;
    }
    const report = (problem: string, field?: string): void => {
      problems.push(diagnostic('invalid-definition', `The document "${document.name}" ${problem}`, { field }));
    };
    const given = Object.entries(document.fields);
    if (given.length === 0) report('has no fields');
    const sound = given.filter(([name, field]) => {
      const fault = name === '__proto__' ? 'has a name that no object can hold' : faultOfField(field);
      if (fault) report(`has a field that ${fault}`, name);
      return !fault;
    });
    const { conversion } = document;
    if (conversion !== undefined && !(typeof conversion?.convert === 'function' && isObject(conversion.fields))) {
      report('needs { fields, convert } as its conversion');
      continue;
    }
    const kept = sound.length === given.length ? document : { ...document, fields: Object.fromEntries(sound) };
    const known = documents.get(document.name);
    if (!known) documents.set(document.name, kept);
    else if (!isSameDocument(known, kept)) report('is installed twice, with different fields');
  }
  return documents;
}

export function faultOfField(field: unknown): string | undefined {
  if (typeof field === 'function') return 'is a function; call it, as in field.sms()';
  if (!isObject(field) || typeof field.optional !== 'boolean') return 'was not made with field(), as in field.sms()';
  const { encoding } = field;
  if ('encoding' in field && typeof encoding !== 'function' && !isEncoding(encoding)) {
    return `needs a function or one of ${ENCODINGS.join(', ')} as its encoding`;
  }
  const limit = (['maxBytes', 'maxSegments'] as const).find(
    (name) => field[name] !== undefined && !(Number.isSafeInteger(field[name]) && Number(field[name]) > 0),
  );
  return limit && `needs a whole number above zero as its ${limit}`;
}

/** Two copies of one module define equal documents. Custom encoders cannot be compared, and count as equal. */
export function isSameDocument(a: Document, b: Document): boolean {
  return a === b || signatureOf(a) === signatureOf(b);
}

function signatureOf(document: Document): string {
  const fields = writtenFieldsOf(document);
  const describe = (field: Field | undefined): unknown[] => [
    typeof field?.encoding === 'function' ? 'custom' : field?.encoding,
    field?.optional,
    field?.maxBytes,
    field?.maxSegments,
  ];
  return JSON.stringify(
    Object.keys(fields)
      .sort()
      .map((name) => [name, describe(fields[name])]),
  );
}
