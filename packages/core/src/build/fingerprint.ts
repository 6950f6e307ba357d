/** Tells cheaply whether a builder holds just what `barber bundle` checked. */
import { isSchema } from '../model/schemas/standard-schema.js';
import { dataTypeOf, isObject, shapeOf } from '../model/shape.js';
import type { Installation, InstalledTemplate } from './installation.js';

/** Of the web platform, and not of the language. A runtime without it gets no fingerprint. */
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** What a bundle's list of records carries: the fingerprint of the builder that they passed in. */
export function bundledFingerprintOf(records: object): unknown {
  return Reflect.get(records, Symbol.for('barbershop.fingerprint'));
}

/**
 * Covers all that a check depends on but the bodies of functions, which a minifier rewrites.
 * Undefined where a definition is too malformed to describe.
 */
export function fingerprintOf(
  templates: readonly InstalledTemplate[],
  { documents, data, themes, functions, syntaxes, settings }: Installation,
): string | undefined {
  const { defaultLocale, timeZone, encoding, urlSchemes, warnings } = settings;
  try {
    const inCode = templates.filter(({ kind }) => kind === 'code').map(({ given }) => given);
    const definitions = [
      [defaultLocale, timeZone, encoding, urlSchemes, warnings],
      documents,
      themes.map((theme) => ({ ...theme, locate: undefined, warnings: undefined })),
      functions.map(([name, given]) => [name, isObject(given) && [given.args, given.returns]]),
      syntaxes.map(({ name }) => name),
      inCode,
      data.map((each) => (isPlain(each.fields) ? undefined : each)),
    ];
    // A large catalog is nearly all plain data, which is written several times faster without a replacer.
    const plain = [
      templates.map(({ kind, given }) => (kind === 'record' ? given : undefined)),
      data.filter(({ fields }) => isPlain(fields)),
    ];
    return hashOf(JSON.stringify(definitions, describer()) + JSON.stringify(plain));
  } catch {
    return undefined;
  }
}

/** Whether these fields are all made with `t`, and hold no schema. */
function isPlain(fields: unknown): boolean {
  return isObject(fields) && !('~standard' in fields) && Object.values(fields).every(isPlainType);
}

function isPlainType(type: unknown): boolean {
  if (!isObject(type) || '~standard' in type) return false;
  if (type.kind === 'object') return isPlain(type.fields);
  const inner = type.inner ?? type.item;
  return inner === undefined || isPlainType(inner);
}

/** A replacer for what JSON cannot hold. Each schema is asked for its shape once, since that is costly. */
function describer(): (this: Readonly<Record<string, unknown>>, key: string, value: unknown) => unknown {
  const known = new Map<unknown, unknown>();
  return function (key, value) {
    // `value` has been through `toJSON`, which some schemas have.
    const given = this[key];
    if (!isSchema(given)) return typeof value === 'function' ? 'function' : value;
    if (!known.has(given)) {
      const problems: string[] = [];
      const shape = shapeOf(given, '', (problem) => problems.push(problem));
      known.set(given, [dataTypeOf(shape), shape.validator?.described, problems]);
    }
    return known.get(given);
  };
}

/** Two multiplicative hashes of 32 bits. They guard against accidents, and a token is still checked at its first use. */
function hashOf(text: string): string {
  const bytes = new TextEncoder().encode(`${text}    `);
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  let high = bytes.length;
  let low = 0;
  // Four bytes a step, since the loop runs once and mostly before it is compiled.
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? 0;
    high = Math.imul(high ^ (high >>> 15) ^ word, 0x9e3779b1);
    low = Math.imul(low ^ (low >>> 13) ^ word, 0x5f356495);
  }
  return `${(high >>> 0).toString(36)}-${(low >>> 0).toString(36)}`;
}
