/** Lists the helpers that `barber migrate` declared and nobody has filled in. No sample need reach them. */
import { readFileSync } from 'node:fs';
import type { Diagnostic } from '@barbershop/core';
import { locate } from '@barbershop/core/syntax';

const MESSAGE = /The helper "(.+?)" is not filled in yet/;
const THROW = new RegExp(String.raw`^([ \t]*)throw new Error\(\s*['"\`]${MESSAGE.source}`, 'gm');

/** What the body of such a helper throws. */
export function unfilledMessageOf(helper: string): string {
  return `The helper "${helper}" is not filled in yet`;
}

/** Whether a sample failed only because it reached such a helper. */
export function isAboutUnfilledHelper({ message }: { readonly message: string }): boolean {
  return MESSAGE.test(message);
}

/** `files` are the modules that the config loads. */
export function unfilledHelpers(files: Iterable<string>): Diagnostic[] {
  return [...files].flatMap((file) => {
    const text = textOf(file);
    return Array.from(
      text.matchAll(THROW),
      ({ 0: found, 1: indent = '', 2: name = '', index }): Diagnostic => ({
        code: 'invalid-definition',
        severity: 'error',
        message: unfilledMessageOf(name),
        file,
        ...locate(text, { start: index + indent.length, end: index + found.length }),
        hint: 'replace the throw with its body',
      }),
    );
  });
}

/** A module may have no file, or have lost it since it was loaded. */
function textOf(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
