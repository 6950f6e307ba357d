/** Warns of the data's fields that no template of a token reads. */

import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import type { Shape } from '../model/shape.js';

export function unusedVariables(shape: Shape, token: string, read: ReadonlySet<string>): Diagnostic[] {
  const hint = 'use it, or remove it from the DocumentData';
  return unusedPaths(shape, '', read).map((path) =>
    diagnostic('unused-variable', `No template of "${token}" uses "${path}"`, { token, path, hint }),
  );
}

function unusedPaths(shape: Shape, prefix: string, read: ReadonlySet<string>): string[] {
  if (shape.kind === 'list') return unusedPaths(shape.item, prefix, read);
  if (shape.kind !== 'object') return [];
  const unused: string[] = [];
  let isAnyRead = false;
  for (const [name, inner] of shape.fields) {
    const path = prefix + name;
    isAnyRead ||= read.has(path);
    if (!read.has(path)) unused.push(path);
    else for (const within of unusedPaths(inner, `${path}.`, read)) unused.push(within);
  }
  // An object or a list that is only tested or counted is used as a whole.
  return prefix === '' || isAnyRead ? unused : [];
}
