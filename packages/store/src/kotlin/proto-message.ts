/** Reads the JSON form of a protocol buffer message. Errors name the place, and never show a value of the data. */
import { BarberError, type Diagnostic } from '@barbershop/core';

export type ProtoMessage = Readonly<Record<string, unknown>>;

/** Notes a problem at a place in the message, such as `fields[2].key`. */
export type ReportAtPath = (path: string, problem: string) => undefined;

/** Runs `read` on the message or its text, and throws every problem that it reports. */
export function readMessage<Result>(
  json: unknown,
  name: 'DocumentTemplate' | 'DocumentData',
  read: (message: ProtoMessage, report: ReportAtPath) => Result,
): Result {
  const code = name === 'DocumentData' ? 'invalid-data' : 'invalid-definition';
  const refusal = (message: string): Diagnostic => ({ code, severity: 'error', message });
  let message = json;
  try {
    if (typeof json === 'string') message = parseExactly(json);
  } catch (cause) {
    throw new BarberError([refusal(`The text of Barber's ${name} is not valid JSON`)], { cause });
  }
  if (!isMessage(message)) {
    throw new BarberError([refusal(`Barber's ${name} ${expected('an object or its JSON text', message)}`)]);
  }
  const token = member(message, 'template_token');
  const subject = typeof token === 'string' && token !== '' ? { token } : {};
  const problems: Diagnostic[] = [];
  const result = read(message, (path, problem) => {
    problems.push({ ...refusal(`In Barber's ${name}, ${path} ${problem}`), ...subject, path });
  });
  if (problems.length > 0) throw new BarberError(problems);
  return result;
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*/g;

/** `JSON.parse` would round a 64-bit number, so a long run of digits is put in quotes first. */
function parseExactly(text: string): unknown {
  const quoted = text.replace(STRING_OR_NUMBER, (token) => (/^-?\d{16,}$/.test(token) ? `"${token}"` : token));
  return JSON.parse(quoted.replace(/^\uFEFF/, ''));
}

function isMessage(value: unknown): value is ProtoMessage {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/** By its name in snake case, or the same in camel case. Undefined where it is null, which stands for unset. */
export function member(message: ProtoMessage, name: string): unknown {
  return message[name] ?? message[name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())] ?? undefined;
}

export function expected(what: string, found: unknown): string {
  return `must be ${what}, found ${kindOf(found)}`;
}

function kindOf(value: unknown): string {
  if (value === undefined || value === null) return 'nothing';
  if (value === '') return 'an empty text';
  if (Array.isArray(value)) return 'a list';
  if (ArrayBuffer.isView(value)) return 'bytes';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export function nameAt(value: unknown, path: string, report: ReportAtPath): string | undefined {
  return typeof value === 'string' && value !== '' ? value : report(path, expected('a text that is not empty', value));
}

/** An empty list may be left out. */
export function listAt(message: ProtoMessage, name: string, report: ReportAtPath): readonly unknown[] {
  const list = member(message, name) ?? [];
  return Array.isArray(list) ? list : (report(name, expected('a list', list)) ?? []);
}

export interface KeyedField {
  readonly key: string;
  readonly field: ProtoMessage;
  /** What an error calls it. */
  readonly path: string;
}

/** The entries of `fields`, each with a key of its own. */
export function fieldsOf(message: ProtoMessage, report: ReportAtPath): KeyedField[] {
  const fields = new Map<string, KeyedField>();
  for (const [index, field] of listAt(message, 'fields', report).entries()) {
    const path = `fields[${index}]`;
    if (!isMessage(field)) {
      report(path, expected('an object with a key', field));
      continue;
    }
    const key = nameAt(field.key, `${path}.key`, report);
    if (key === undefined) continue;
    if (fields.has(key)) report(path, `repeats the key "${key}"`);
    else fields.set(key, { key, field, path: `fields["${key}"]` });
  }
  return [...fields.values()];
}
