import { BarberError, type Diagnostic, type TemplateRecord } from '@barbershop/core';
import { isError } from '@barbershop/core/tools';
import { resolveTemplates } from './inheritance.js';
import { LAYOUT } from './names.js';
import { type OpenedFolder, openFolder } from './open-folder.js';
import { problemAt, reasonOf } from './problem.js';
import { pathOfFolder, type Root, rootAt } from './root.js';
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
  return readingFolder(dir, (root) => contentsOf(root, openFolder(root)));
}

export type FolderContents = ReturnType<typeof readTemplateFolder>;

export function contentsOf(root: Root, { templates, problems }: OpenedFolder): FolderContents {
  const diagnostics = [...problems, ...templates.flatMap((each) => each.problems)];
  const records = [...resolveTemplates(withoutRivals(root, templates, diagnostics), diagnostics).values()];
  return { records, diagnostics };
}

/** Orders the records that `read` gives, and turns its failure into a diagnostic. */
export function readingFolder(dir: string | URL, read: (root: Root) => FolderContents): FolderContents {
  let file: string | undefined;
  try {
    file = pathOfFolder(dir);
    const { records, diagnostics } = read(rootAt(file));
    return { records: inInstallOrder(records), diagnostics };
  } catch (error) {
    if (error instanceof BarberError) return { records: [], diagnostics: [...error.diagnostics] };
    const message = `The template folder cannot be read: ${reasonOf(error)}`;
    return { records: [], diagnostics: [problemAt({ file }, message, `name the folder that holds ${LAYOUT}`)] };
  }
}

/** Among locales that cover as many tokens, these come first. */
const PREFERRED = [/^en$/, /^en-US$/, /^en-/, /^/];

function inInstallOrder(records: readonly TemplateRecord[]): TemplateRecord[] {
  const byLocale = new Map<string, TemplateRecord[]>();
  for (const record of records) if (!byLocale.get(record.locale)?.push(record)) byLocale.set(record.locale, [record]);
  const compare = (a: string, b: string): number => (a === b ? 0 : a < b ? -1 : 1);
  const groups = [...byLocale].map(([locale, list]) => ({
    locale,
    list: list.sort((a, b) => compare(a.token, b.token) || a.version - b.version),
    coverage: list.filter(({ token }, index) => token !== list[index + 1]?.token).length,
    preference: PREFERRED.findIndex((pattern) => pattern.test(locale)),
  }));
  groups.sort((a, b) => b.coverage - a.coverage || a.preference - b.preference || compare(a.locale, b.locale));
  return ([] as TemplateRecord[]).concat(...groups.map(({ list }) => list));
}
