import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { TemplateCheck } from './template-check.js';

/** Drops a translation's problem where its original has the same at the same place in a file: one edit mends both. */
export function withoutInherited(problems: readonly Diagnostic[], checks: readonly TemplateCheck[]): Diagnostic[] {
  const originals = new Map<string, string>();
  for (const { template } of checks) {
    if (template.original) originals.set(`${template.locale} ${template.version}`, template.original.locale);
  }
  if (originals.size === 0) return [...problems];
  const keyOf = ({ code, message, version, file, line, column }: Diagnostic, locale: string | undefined): string =>
    JSON.stringify([code, message, version, file, line, column, locale]);
  const found = new Set(problems.map((problem) => keyOf(problem, problem.locale)));
  // Records made by hand may name each other as originals, and one of them must keep the problem.
  return problems.filter((problem) => {
    const original = originals.get(`${problem.locale} ${problem.version}`);
    if (!problem.file || !original || !found.has(keyOf(problem, original))) return true;
    return isInCycle(problem, originals);
  });
}

function isInCycle({ locale, version }: Diagnostic, originals: ReadonlyMap<string, string>): boolean {
  let link = locale;
  for (let step = 0; link && step <= originals.size; step++) link = originals.get(`${link} ${version}`);
  return link !== undefined;
}
