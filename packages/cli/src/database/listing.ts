import { relative } from 'node:path';
import type { TemplateKey, TemplateRecord } from '@barbershop/core';
import { labelOf } from '@barbershop/core/tools';
import { fileOf } from '../project/project.js';

export function byName<Key extends TemplateKey>(keys: readonly Key[]): Map<string, Key> {
  return new Map(keys.map((key) => [labelOf(key), key]));
}

/** From the working directory. */
export function pathOf(record: TemplateRecord): string {
  return relative('.', fileOf(record) ?? '.');
}

/** Others wrote what the database holds, so a character that would steer the terminal shows as an escape. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

export function printColumns(rows: readonly (readonly string[])[]): void {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, at) => cells.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0));
  const lines = cells.map((row) => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  '));
  process.stdout.write(lines.map((line) => `${line.trimEnd()}\n`).join(''));
}

export function tell(...lines: string[]): void {
  process.stderr.write(`${lines.map(printable).join('\n  ')}\n`);
}

export function warnOfRetired(records: readonly TemplateRecord[]): void {
  if (records.length === 0) return;
  tell(
    'warning: these are retired in the store, and stay so, but whatever reads the folder still uses them:',
    ...records.map(pathOf),
    'Delete the files, or put a version back with `barber retire <token> <version> --undo`.',
  );
}
