import { nest } from './dotted-keys.js';
import { durationText, instantText, longText } from './java-text.js';
import { fieldsOf, type KeyedField, member, type ReportAtPath, readMessage } from './proto-message.js';

interface ValueKind {
  readonly name: string;
  readonly expected: string;
  readonly print: (value: unknown) => string | undefined;
}

const NULL_TYPE = /^(?:[1-4]|(?:TYPE_)?(?:STRING|LONG|DURATION|INSTANT))$/i;

const KINDS: readonly ValueKind[] = [
  { name: 'value_string', expected: 'a text', print: (value) => (typeof value === 'string' ? value : undefined) },
  { name: 'value_long', expected: 'a whole number of 64 bits, given as text beyond 2^53', print: longText },
  { name: 'value_duration', expected: 'seconds such as "90s" or "1.5s"', print: durationText },
  { name: 'value_instant', expected: 'a time such as "2019-05-15T15:23:11Z"', print: instantText },
  {
    name: 'value_null_type',
    expected: 'STRING, LONG, DURATION or INSTANT, or its number from 1 to 4',
    print: (value) => (typeof value !== 'object' && NULL_TYPE.test(String(value)) ? '' : undefined),
  },
];

/**
 * Turns Kotlin Barber's DocumentData message, as parsed JSON or its text, into the data that `render` takes.
 * Each value becomes the text that Barber prints. So a null is `''`, and fills a template where an absent field does not.
 *
 * @example
 * shop.getBarber(json.template_token, Sms).render(fromBarberData(json), 'en-US');
 * @throws {BarberError} `invalid-data`, with every problem of the message.
 */
export function fromBarberData(json: unknown): Record<string, unknown> {
  return readMessage(json, 'DocumentData', (message, report) =>
    nest<unknown>(
      fieldsOf(message, report).map((field) => [field.key, textOf(field, report)]),
      (members) => members,
      (problem) => report('fields', problem),
    ),
  );
}

function textOf({ field, path }: KeyedField, report: ReportAtPath): string | undefined {
  // A field with no value is null. One with a member that is not known may be a slip, and is refused below.
  if (Object.keys(field).every((name) => name === 'key' || member(field, name) === undefined)) return '';
  const given = KINDS.filter(({ name }) => member(field, name) !== undefined);
  const [kind] = given;
  if (!kind || given.length > 1) {
    const found = given.map(({ name }) => name).join(' and ') || 'none';
    return report(path, `must have one of ${KINDS.map(({ name }) => name).join(', ')}, found ${found}`);
  }
  return kind.print(member(field, kind.name)) ?? report(`${path}.${kind.name}`, `must be ${kind.expected}`);
}
