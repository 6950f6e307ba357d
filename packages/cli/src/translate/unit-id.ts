/**
 * A unit's id is an NMTOKEN that names a text and fingerprints the unit: `receipt.v2.body.5d41402a`,
 * `receipt.v2.phrase.title.5d41402a` or `house.theme.phrase.footer.5d41402a`. Its key is all but the fingerprint.
 */
import { createHash } from 'node:crypto';

/** A checkout's line ends are no change to the text. */
export function fingerprintOf(text: string): string {
  return createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex').slice(0, 8);
}

export function escapeName(name: string): string {
  return name.replace(/[^\w-]/g, (found) => `:${found.charCodeAt(0).toString(16)}:`);
}

/** Tools put a file's name before an id, or a line's number after it. */
export function parseUnitId(id: string): { key: string; hash: string } | undefined {
  const [, key, hash] = /([\w:-]+\.(?:v\d+|theme)\.(?:phrase\.)?[\w:-]+)\.([\da-f]{8})(?::\d+)?$/.exec(id.trim()) ?? [];
  return key && hash ? { key, hash } : undefined;
}
