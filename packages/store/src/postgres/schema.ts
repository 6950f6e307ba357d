import { createHash } from 'node:crypto';
import type { LockKey } from './driver.js';
import { StoreError } from './error.js';

/** PostgreSQL cuts a longer name short, which would make two stores one. */
const MAX_NAME_BYTES = 63;

/** Where a store lives. Releases work side by side in a fleet, so the lock and the channel of a name never change. */
export interface Schema {
  readonly name: string;
  /** For SQL, where a name cannot be a parameter. */
  readonly quoted: string;
  readonly lock: LockKey;
  readonly channel: string;
}

export function schemaNamed(name: unknown = 'barbershop'): Schema {
  if (!isPlainText(name) || Buffer.byteLength(name) > MAX_NAME_BYTES) {
    throw new StoreError('invalid-argument', `Expected a name of 1 to ${MAX_NAME_BYTES} bytes as the schema.`);
  }
  const hash = createHash('sha256').update(`barbershop:${name}`).digest();
  return {
    name,
    quoted: `"${name.replaceAll('"', '""')}"`,
    lock: [hash.readInt32BE(0), hash.readInt32BE(4)],
    channel: `barbershop_${hash.toString('hex', 0, 8)}`,
  };
}

/** Not blank, and with nothing that a text column would refuse or change. */
export function isPlainText(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '' && !value.includes('\0') && !/\p{Cs}/u.test(value);
}
