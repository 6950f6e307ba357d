import { BarberError, type Diagnostic, type TemplateRecord } from '@barbershop/core';
import { isError } from '@barbershop/core/tools';
import { resolveTemplates } from './inheritance.js';
import { LAYOUT } from './names.js';
import { openFolder } from './open-folder.js';
import { problemAt, reasonOf } from './problem.js';
import { pathOfFolder, rootAt } from './root.js';
import { withoutRivals } from './scan.js';

/**
 * Reads `<token>/v<version>/<locale>.yaml` under `dir`, and throws a `BarberError` if it has an error.
 * The records know their files and those files' warnings, for the builder to report. They start with the locale that
 * covers the most tokens, which is thus the default unless one is set.
 *
 * @example
 * builder.installTemplateRecords(loadTemplateFolder(new URL('./templates', import.meta.url)));
 */
export function loadTemplateFolder(dir: string | URL): TemplateRecord[] {
  const { records, diagnostics } = readTemplateFolder(dir);
  if (diagnostics.some(isError)) throw new BarberError(diagnostics);
  return records;
}

/** As {@link loadTemplateFolder}, but returns the problems, with the records of the files that have no error. */
export function readTemplateFolder(dir: string | URL): { records: TemplateRecord[]; diagnostics: Diagnostic[] } {
  let file: string | undefined;
  try {
    file = pathOfFolder(dir);
    const root = rootAt(file);
    const { templates, problems } = openFolder(root);
    const diagnostics = [...problems, ...templates.flatMap((each) => each.problems)];
    const records = [...resolveTemplates(withoutRivals(root, templates, diagnostics), diagnostics).values()];
    return { records: inInstallOrder(records), diagnostics };
  } catch (error) {
    if (error instanceof BarberError) return { records: [], diagnostics: [...error.diagnostics] };
    const message = `The template folder cannot be read: ${reasonOf(error)}`;
    return { records: [], diagnostics: [problemAt({ file }, message, `name the folder that holds ${LAYOUT}`)] };
  }
}

/** Among locales that cover as many tokens, these come first. */
const PREFERRED = [/^en$/, /^en-US$/, /^en-/, /^/];

function inInstallOrder(records: TemplateRecord[]): TemplateRecord[] {
  const tokens = new Map<string, Set<string>>();
  for (const { locale, token } of records) tokens.set(locale, (tokens.get(locale) ?? new Set<string>()).add(token));
  const coverage = (locale: string): number => tokens.get(locale)?.size ?? 0;
  const preference = (locale: string): number => PREFERRED.findIndex((pattern) => pattern.test(locale));
  const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
  return records.sort((a, b) =>
    a.locale === b.locale
      ? compare(a.token, b.token) || a.version - b.version
      : coverage(b.locale) - coverage(a.locale) ||
        preference(a.locale) - preference(b.locale) ||
        compare(a.locale, b.locale),
  );
}
