/** The texts of the template and theme folders. The store writes them aside, so that the project is created in one step. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TemplateRecord, Theme } from '@barbershop/core';
import { writeTemplateFolder, writeThemeFolder } from '@barbershop/store';
import { isBarberError } from '../terminal/diagnostics.js';
import { reasonOf } from './find-files.js';
import { type Note, notMoved } from './note.js';

export interface Folders {
  readonly templates: string;
  readonly themes: string | undefined;
}

/** A record that the folder cannot hold is left out, with a note. */
export function folderFiles(
  folders: Folders,
  records: readonly TemplateRecord[],
  theme: Theme,
  notes: Note[],
): { files: Record<string, string>; refused: Set<TemplateRecord> } {
  const staging = mkdtempSync(join(tmpdir(), 'barber-migrate-'));
  const refused = new Set<TemplateRecord>();
  const write = (some: readonly TemplateRecord[]): void => {
    try {
      writeTemplateFolder(join(staging, folders.templates), some);
    } catch (error) {
      const [first, second] = some;
      if (!first || !isBarberError(error)) throw error;
      if (second) {
        write(some.slice(0, some.length >> 1));
        write(some.slice(some.length >> 1));
        return;
      }
      refused.add(first);
      notes.push(notMoved(`${first.token} ${first.locale}`, reasonOf(error)));
    }
  };
  try {
    write(records);
    if (folders.themes) writeThemeFolder(join(staging, folders.themes), [theme]);
    const paths = readdirSync(staging, { recursive: true, encoding: 'utf8' }).filter((path) =>
      statSync(join(staging, path)).isFile(),
    );
    return {
      files: Object.fromEntries(paths.map((path) => [path, readFileSync(join(staging, path), 'utf8')])),
      refused,
    };
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}
