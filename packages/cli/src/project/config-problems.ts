/** Says where in the config, or in a file that it imports, something is wrong. */

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BarberError, type Diagnostic, type FilePlace } from '@barbershop/core';
import { locate } from '@barbershop/core/syntax';
import { isBarberError } from '../terminal/diagnostics.js';
import { messageOf } from '../terminal/failure.js';

/** In a workspace, our packages are not under node_modules. */
const OWN_FOLDERS = ['@barbershop/core', '@barbershop/store', '@barbershop/cli'].map((name) =>
  dirname(createRequire(import.meta.url).resolve(name)),
);

export function configProblem(message: string, place: FilePlace, hint?: string): Diagnostic {
  return { code: 'invalid-definition', severity: 'error', message, ...place, ...(hint ? { hint } : {}) };
}

/** The config is code, so this is a search: each key after the one before, as far as they are written there. */
export function placeOfKeys(file: string, keys: readonly string[]): FilePlace {
  const text = textOf(file);
  const exported = text.search(/export\s+default|module\.exports/);
  let place: FilePlace = exported < 0 ? { file } : { file, ...locate(text, { start: exported, end: exported + 6 }) };
  let from = Math.max(0, text.search(/export\s+default\s+(?![\w$]+\s*(;|$))|module\.exports/m));
  for (const key of keys) {
    const escaped = key.replace(/[^\w]/g, (character) => `\\${character}`);
    const pattern = new RegExp(`(?<![\\w$./-])${escaped}(?=['"]?\\s*[:,}])`);
    const after = text.slice(from).search(pattern);
    const start = after < 0 ? text.search(pattern) : from + after;
    if (start < 0) break;
    from = start + key.length;
    place = { file, ...locate(text, { start, end: from }) };
  }
  return place;
}

/** What the config threw, with its place and without its stack. */
export function loadFailure(error: unknown, configFile: string): BarberError {
  if (isBarberError(error)) return error;
  const text = messageOf(error);
  return new BarberError([unparsed(text) ?? unfound(text, error, configFile) ?? thrown(text, error, configFile)], {
    cause: error,
  });
}

function unparsed(text: string): Diagnostic | undefined {
  const [, reason, file, line, column] =
    /^\w*(?:Parse|Syntax|TRANSFORM)\w*: (.*?)\s*\n (.+):(\d+):(\d+)$/s.exec(text) ?? [];
  if (!reason || !file) return undefined;
  const place = placeOfLine(file, Number(line), Number(column));
  return { ...configProblem(`The config has a syntax error: ${reason.split('\n')[0]}`, place), code: 'syntax' };
}

function unfound(text: string, error: unknown, configFile: string): Diagnostic | undefined {
  const name = /^Cannot find (?:module|package) '([^']+)'/.exec(text)?.[1];
  if (name === undefined) return undefined;
  const file = /^Require stack:\n- (.+)/m.exec(text)?.[1] ?? frameOf(error)?.file ?? configFile;
  const source = textOf(file);
  const start = source.replace(/["`]/g, "'").indexOf(`'${name}'`);
  const place = start < 0 ? { file } : { file, ...locate(source, { start, end: start + name.length + 2 }) };
  const hint = /^[./]/.test(name) ? 'correct the path' : 'install the package, or correct its name';
  return configProblem(`The config imports "${name}", which cannot be found`, place, hint);
}

function thrown(text: string, error: unknown, configFile: string): Diagnostic {
  // The transform turns an imported name into a member, as in `(0 , _core.field)`.
  const reason = text.replace(/\(0 ?, _[\w$]+\.([\w$]+)\)/g, '$1').trim();
  return configProblem(`The config threw an error: ${reason}`, frameOf(error) ?? { file: configFile });
}

/** The innermost call in the user's own files. The transform keeps lines, and not columns. */
function frameOf(error: unknown): FilePlace | undefined {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  for (const [, where = '', line] of stack.matchAll(/^\s+at (?:async )?(?:[^(\n/]*\()?(.+?):(\d+):\d+\)?$/gm)) {
    const file = where.startsWith('file:') ? fileURLToPath(where) : where;
    const isOurs = OWN_FOLDERS.some((folder) => file.startsWith(folder)) || /[\\/]node_modules[\\/]/.test(file);
    if (!isOurs && existsSync(file)) return placeOfLine(file, Number(line));
  }
  return undefined;
}

function placeOfLine(file: string, line: number, offset?: number): FilePlace {
  const text = textOf(file);
  const lines = text.split('\n');
  const own = lines[line - 1];
  if (own === undefined) return { file };
  const lineStart = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  const start = lineStart + (offset ?? Math.max(0, own.search(/\S/)));
  return { file, ...locate(text, { start, end: offset === undefined ? lineStart + own.trimEnd().length : start + 1 }) };
}

function textOf(file: string): string {
  return existsSync(file) ? new TextDecoder().decode(readFileSync(file)) : '';
}
