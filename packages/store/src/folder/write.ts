import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TemplateRecord } from '@barbershop/core';
import { stringify } from 'yaml';

export function writeTemplateFolder(
  dir: string | URL,
  records: Iterable<TemplateRecord>,
): { written: string[]; unchanged: string[] } {
  const written = [...records].map(({ token, version, locale, ...body }) => {
    const file = resolve(dir instanceof URL ? fileURLToPath(dir) : dir, token, `v${version}`, `${locale}.yaml`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, stringify(body));
    return file;
  });
  return { written, unchanged: [] };
}
