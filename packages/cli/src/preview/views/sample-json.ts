/** Writes a sample as JSON that renders as the sample does. `JSON.stringify` would lose zones, getters and bigints. */
import type { DataFields } from '@barbershop/core';

type Members = Readonly<Record<string, unknown>>;

/** `fields` names the getters that may be called. */
export function sampleJson(data: unknown, fields: DataFields | undefined): string {
  return write(data, { kind: 'object', fields }, []) ?? '{}';
}

/** `type` is a data type, as far as one is known. */
function write(given: unknown, type: Members | undefined, parents: readonly unknown[]): string | undefined {
  if (type?.kind === 'optional') return write(given, innerOf(type), parents);
  if (typeof given === 'bigint') return String(given);
  if (parents.includes(given)) return 'null';
  const value = isObject(given) ? plainOf(given) : given;
  if (!isObject(value)) return JSON.stringify(value);
  const within = [...parents, given];
  const block = (open: string, lines: readonly string[], close: string): string => {
    const indent = `\n${'  '.repeat(parents.length)}`;
    return lines.length === 0
      ? open + close
      : `${open}${lines.map((line) => `${indent}  ${line}`).join()}${indent}${close}`;
  };
  if (Array.isArray(value)) {
    return block(
      '[',
      Array.from(value, (item) => write(item, type && innerOf(type), within) ?? 'null'),
      ']',
    );
  }
  const declared: Readonly<Record<string, Members | undefined>> = Object(type?.fields);
  const lines = [...new Set([...Object.keys(value), ...Object.keys(declared)])].flatMap((key) => {
    const text = write(memberOf(value, key), declared[key], within);
    return text === undefined ? [] : `${JSON.stringify(key)}: ${text}`;
  });
  return block('{', lines, '}');
}

function innerOf(type: Members): Members | undefined {
  return Object.values(type).find(isObject);
}

function memberOf(value: Members, key: string): unknown {
  try {
    return value[key];
  } catch {
    // A render with the sample itself reports the getter.
    return undefined;
  }
}

function plainOf(value: Members): unknown {
  const { toJSON } = value;
  const json: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value;
  if (value.isLuxonDateTime === true && Object(value.zone).type === 'iana') return `${json}[${value.zoneName}]`;
  // Day.js and Moment write UTC as JSON, and their own offset only by `format`.
  if (json !== null && typeof value.utcOffset === 'function' && typeof value.format === 'function')
    return value.format();
  if (!isObject(json)) return json;
  return moneyOf(json) ?? value;
}

/** A Dinero stays a snapshot, which unlike the decimal form holds any currency and base. */
function moneyOf(json: Members): Members | undefined {
  return 'amount' in json && isObject(json.currency) ? json : undefined;
}

function isObject(value: unknown): value is Members {
  return typeof value === 'object' && value !== null;
}
