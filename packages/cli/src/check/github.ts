/** Diagnostics as the workflow commands of GitHub Actions, which show on the lines of a pull request. */
import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { Diagnostic } from '@barbershop/core';
import { foldersUpFrom } from '../project/find-config.js';
import type { Report } from './report.js';

export function annotationsOf({ diagnostics, notes }: Report, root: string): string[] {
  return [
    ...diagnostics.map((problem) => annotationOf(problem, root)),
    ...notes.map(({ message }) => `::notice title=barber check::${escaped(message)}`),
  ];
}

/** A checkout may lie below the workspace, and one made from an archive has no `.git`. */
export function repositoryRoot(start: string): string {
  const folders = foldersUpFrom(start);
  return folders.find((folder) => existsSync(join(folder, '.git'))) ?? (process.env.GITHUB_WORKSPACE || '.');
}

function annotationOf(problem: Diagnostic, root: string): string {
  const { severity, code, message, token, locale, version, field, file, line, column, hint } = problem;
  const subject = [token, locale, version === undefined ? '' : `v${version}`, field].filter(Boolean).join(' ');
  // Without a file, a line counts within the field's text and would mark the wrong place.
  const place = file === undefined ? {} : { file: relative(root, file).replaceAll(sep, '/'), line, col: column };
  const properties = Object.entries({ ...place, title: subject ? `${code} in ${subject}` : code })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escaped(String(value)).replace(/[:,]/g, encodeURIComponent)}`);
  return `::${severity} ${properties.join(',')}::${escaped(hint ? `${message}\nhint: ${hint}` : message)}`;
}

function escaped(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}
