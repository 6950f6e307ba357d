/** A unit's id, as in `receipt.v2.body.5d41402a`: an NMTOKEN that names a field and fingerprints its text. */
import { createHash } from 'node:crypto';

export interface UnitName {
  readonly token: string;
  readonly version: number;
  readonly field: string;
  readonly fingerprint: string;
}

/** A checkout's line ends are no change to the text. */
export function fingerprintOf(text: string): string {
  return createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex').slice(0, 8);
}

export function unitId({ token, version, field, fingerprint }: UnitName): string {
  const escaped = (name: string): string => name.replace(/[^\w-]/g, (found) => `:${found.charCodeAt(0).toString(16)}:`);
  return `${escaped(token)}.v${version}.${escaped(field)}.${fingerprint}`;
}

export function parseUnitId(id: string): UnitName | undefined {
  const [, token, version, field, fingerprint] = /^([\w:-]+)\.v(\d+)\.([\w:-]+)\.([\da-f]{8})$/.exec(id.trim()) ?? [];
  if (!token || !field || !fingerprint) return undefined;
  const plain = (name: string): string =>
    name.replace(/:([\da-f]{1,4}):/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return { token: plain(token), version: Number(version), field: plain(field), fingerprint };
}
