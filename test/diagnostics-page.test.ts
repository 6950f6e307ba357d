import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { diagnostic } from '../packages/core/src/diagnostics/diagnostic.js';

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

it('lists every diagnostic code under its severity, with a cause and a mend', () => {
  const [declarations] = read('packages/core/src/diagnostics/diagnostic.ts').split('export interface Diagnostic ');
  const codes = [...declarations.matchAll(/^ +(?:\| )?'([a-z-]+)'/gm)].map(([, code]) => code);
  const listed = read('docs/reference/diagnostics.md')
    .split(/^## /m)
    .flatMap((section) => {
      const severity = /^(error|warning)s/i.exec(section)?.[1].toLowerCase();
      const rows = severity ? [...section.matchAll(/^\| `([a-z-]+)` \| [^|]+ \| [^|]+ \|$/gm)] : [];
      return rows.map(([, code]) => `${severity} ${code}`);
    });
  expect(codes).toEqual(expect.arrayContaining(['syntax', 'stray-brace']));
  expect(new Set(listed)).toEqual(new Set(codes.map((code) => `${diagnostic(code, '').severity} ${code}`)));
});
