/** Words a schema's issues as mismatches. Validators quote what they were given, and errors are logged. */
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { describeValue } from '../format/describe-value.js';
import { isDate } from '../format/moment.js';
import { at } from '../model/schemas/standard-schema.js';
import { type Mismatch, named, pathTo } from './reader.js';

/** How Valibot, Zod and ArkType end a message with what they found, which may be a transformed value. */
const RECEIVED = /(?: but received |, received |\s\(was ).*/s;
/** A text this short could be part of any word, so it is hidden only where it stands alone. */
const SHORT = 3;
const MAX_VALUES = 10_000;

export function* mismatchesOfIssues(
  issues: readonly StandardSchemaV1.Issue[],
  input: unknown,
  base: string,
): Generator<Mismatch> {
  if (issues.length === 0) yield { path: base, message: `The schema refuses ${named(base)}` };
  // A check of an object may quote one field in an issue of another.
  const elsewhere = textsIn(input).filter(({ length }) => length > SHORT);
  for (const issue of issues) {
    const keys = Array.from(issue.path ?? [], (step) => (typeof step === 'object' ? step?.key : step));
    const path = keys.reduce(pathTo, base);
    const found = at(input, ...keys);
    // Valibot's `input` and ArkType's `data` hold the value as the failing check saw it.
    const seen = [found, at(issue, 'input'), at(issue, 'data')].flatMap(textsIn);
    const reason = redact(String(issue.message).replace(RECEIVED, ''), [...seen, ...elsewhere]);
    yield { path, message: `The schema refuses ${named(path)}: ${reason} (found ${describeValue(found)})` };
  }
}

/** The ways in which a message might spell the values within. Getters are not run. */
function textsIn(value: unknown): string[] {
  const texts: string[] = [];
  const values = new Set([value]);
  for (const each of values) {
    if (typeof each === 'string') texts.push(each.trim(), JSON.stringify(each).slice(1, -1).trim());
    else if (typeof each === 'number' || typeof each === 'bigint') texts.push(String(each));
    else if (isDate(each)) texts.push(String(each), each.toJSON() ?? '');
    else if (typeof each === 'object' && each !== null) {
      if (typeof at(each, 'href') === 'string') values.add(at(each, 'href'));
      for (const key of Object.keys(each)) {
        if (values.size < MAX_VALUES) values.add(Object.getOwnPropertyDescriptor(each, key)?.value);
      }
    }
  }
  return texts;
}

const MAX_MESSAGE = 1000;

function redact(message: string, texts: readonly string[]): string {
  if (message.length > MAX_MESSAGE) return 'its message is too long to show';
  const lower = message.toLowerCase();
  const patterns = [...new Set(texts)]
    .filter((text) => text !== '' && lower.includes(text.toLowerCase()))
    .sort((a, b) => b.length - a.length)
    .map((text) => {
      const literal = text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
      return text.length > SHORT ? literal : `(?<![a-z\\d])${literal}(?![a-z\\d])`;
    });
  return patterns.length > 0 ? message.replace(new RegExp(patterns.join('|'), 'gi'), '…') : message;
}
