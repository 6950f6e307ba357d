/** What the names of files and folders mean, and how a record's token is spelled as one. */
import { canonicalLocale } from '@barbershop/core/syntax';

export const LAYOUT = '<token>/v<version>/<locale>.yaml';
export const YAML_EXTENSION = /\.ya?ml$/i;

/** Hidden files, lock files and backups, and the folders that archivers and package managers leave. */
const LITTER = /^[.~]|^#.*#$|~$|\.(bak|orig|swp|tmp)$|^(__MACOSX|node_modules|@eaDir)$/i;
const ILLEGAL_CHARACTERS = /[/\\:*?"<>|%\p{Cc}]|^[.~# ]|[. ]$/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** BCP 47 would take these for a script or a variant. */
const COPY_MARK = /-(copy|backup|draft|final|orig|original)\b/i;

export function isLitter(name: string): boolean {
  return LITTER.test(name);
}

/** Percent-encodes what some file system refuses or changes, and what the reader would pass over. */
export function nameOfToken(token: string): string {
  let name = token.replace(ILLEGAL_CHARACTERS, percentEncoded);
  if (name !== name.normalize()) name = name.replace(/[^ -~]/gu, percentEncoded);
  if (WINDOWS_DEVICE.test(name)) name = name.replace(/^./, percentEncoded);
  return isLitter(name) ? name.replace(/.$/, percentEncoded) : name;
}

function percentEncoded(character: string): string {
  return Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
}

export function tokenOfName(name: string): string {
  // Some file systems hand back accents decomposed.
  const composed = name.normalize();
  try {
    return decodeURIComponent(composed);
  } catch {
    return composed;
  }
}

/** From `v2`, `V2` or `v02`. */
export function versionOfName(name: string): number | undefined {
  const version = Number(/^v(\d+)$/i.exec(name)?.[1]);
  return Number.isSafeInteger(version) ? version : undefined;
}

/** Stricter than a request's locale: `en-US.old` names a copy, and must not pass for `en-US`. */
export function localeOfName(name: string): string | undefined {
  const [, plain, modifier] = /^([^@]+)@([a-z]{5,10})$/i.exec(name) ?? [];
  if (plain !== undefined) {
    const base = localeOfName(plain);
    const modified = base && canonicalLocale(`${base}@${modifier}`);
    // A modifier that is dropped would make the file pass for the plain locale.
    return modified === base || COPY_MARK.test(`-${modifier}`) ? undefined : modified;
  }
  const tag = name
    .replace(/\.utf-?8$/i, '')
    .replaceAll('_', '-')
    .replace(/^([a-z]{2,3})-r([a-z]{2})$/i, '$1-$2');
  if (!/^[a-z]{2,3}(-|$)/i.test(tag) || COPY_MARK.test(tag)) return undefined;
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}
