import { readdirSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Diagnostic, TemplateRecord } from '@barbershop/core';
import { parse } from 'yaml';

export function readTemplateFolder(dir: string | URL): { records: TemplateRecord[]; diagnostics: Diagnostic[] } {
  const root = dir instanceof URL ? fileURLToPath(dir) : dir;
  const records = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .sort()
    .flatMap((path) => {
      const [, token, version, locale] = /^(.+)\/v(\d+)\/(.+)\.yaml$/.exec(path) ?? [];
      if (!token || !locale) return [];
      const file = resolve(root, path);
      const body = parse(readFileSync(file, 'utf8'), { schema: 'failsafe' });
      for (const [name, text] of Object.entries<string | { file: string }>(body.fields)) {
        body.fields[name] = (
          typeof text === 'string' ? text : readFileSync(resolve(dirname(file), text.file), 'utf8')
        ).replace(/\n$/, '');
      }
      return [
        Object.defineProperty({ token, locale, version: Number(version), ...body }, 'locate', {
          value: () => ({ file }),
        }),
      ];
    });
  return { records, diagnostics: [] };
}

export function loadTemplateFolder(dir: string | URL): TemplateRecord[] {
  return readTemplateFolder(dir).records;
}
