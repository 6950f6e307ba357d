import { readFileSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import { canonicalLocale } from '@barbershop/core/syntax';
import { brief } from '@barbershop/core/tools';
import { readTemplateFolder } from '@barbershop/store';
import { localeOfFlag } from '../project/locale.js';
import { loadProject, type Project } from '../project/project.js';
import { printDiagnostics } from '../terminal/diagnostics.js';
import { EXIT, wrongCall } from '../terminal/failure.js';
import { readUnits } from './files/read.js';
import { checkTemplates, isRefused, writeAccepted } from './import.js';
import { checkThemes, writeThemes } from './import-themes.js';
import { groupUnits, type ImportOptions } from './incoming.js';
import { updateState } from './state-file.js';

/** Unknown ids that are named. A file of another project has hundreds. */
const MAX_NAMED = 10;

export async function runImport(
  file: string,
  flags: ImportOptions & { config?: string; force?: boolean },
): Promise<void> {
  const locale = flags.locale === undefined ? undefined : localeOfFlag(flags.locale);
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) throw wrongCall(`${file} ${stats ? 'is a folder' : 'does not exist'}`);
  const units = readUnits(readFileSync(file), file);
  const project = await loadProject(flags.config);
  if (project.folder === undefined)
    throw wrongCall(`There is no folder to import into. Add templates: './templates' to ${project.configFile}`);

  const { incoming, unknownIds, skipped, unfinished, overtyped } = groupUnits(project, units, {
    ...flags,
    locale: locale ?? (units.length === 0 ? languageOfEmpty(file) : undefined),
  });
  const templates = checkTemplates(project, incoming, flags.force);
  const themes = checkThemes(project, incoming, flags.force);
  const outcomes = [...templates, ...themes];
  const written = [...writeAccepted(project.folder, templates), ...writeThemes(project, themes)];
  const accepted = outcomes.filter((outcome) => !isRefused(outcome));
  for (const each of new Set(accepted.map(({ owner }) => owner.locale))) {
    const entries = accepted.flatMap(({ owner, entries }) => (owner.locale === each ? [...entries] : []));
    updateState(project.folder, each, entries);
  }
  for (const each of written) process.stdout.write(`Wrote ${relative('.', each)}\n`);
  if (written.length > 0) warnOfNewDefault(project, project.folder);

  for (const outcome of outcomes) {
    if (isRefused(outcome)) tell(`${outcome.owner.label} was not written:`, outcome.problems);
    printDiagnostics(outcome.diagnostics);
  }
  for (const { id, warnings } of units) for (const each of warnings) tell(`warning: unit "${brief(id)}": ${each}`, []);
  if (unknownIds.length > 0) {
    const more = unknownIds.length > MAX_NAMED ? [`and ${unknownIds.length - MAX_NAMED} more`] : [];
    const named = unknownIds.slice(0, MAX_NAMED).map((id) => `unknown id "${brief(id)}"`);
    tell(`${file} has units that match no field of this project:`, [...named, ...more]);
  }
  if (unfinished > 0) tell('Some translations are marked as unfinished. To take them, add --include-unfinished.', []);
  if (overtyped > 0)
    tell('Some units have a changed <source> and no <target>. Put each translation in a <target> after it.', []);

  const refused = outcomes.filter(isRefused).length;
  const unchanged = outcomes.filter((outcome) => outcome.isUnchanged && !isRefused(outcome)).length;
  const reasons = Object.entries(skipped).filter(([, count]) => count > 0);
  const total = reasons.reduce((sum, [, count]) => sum + count, 0);
  const why = total > 0 ? ` (${reasons.map(([reason, count]) => `${count} ${reason}`).join(', ')})` : '';
  process.stdout.write(
    `Templates: ${outcomes.length - refused - unchanged} written, ${unchanged} unchanged, ${refused} refused. ` +
      `Units: ${total} skipped${why}${unknownIds.length > 0 ? `, ${unknownIds.length} unknown` : ''}.\n`,
  );
  if (refused > 0 || unknownIds.length > 0 || overtyped > 0) process.exitCode = EXIT.problems;
}

/** A file without units still brings up to date what needs no new words. */
function languageOfEmpty(file: string): string | undefined {
  const stated = /(?:target-language="|trgLang="|"Language: *)([\w-]+)/.exec(readFileSync(file, 'utf8'))?.[1];
  return stated === undefined ? undefined : canonicalLocale(stated);
}

/** A default locale that was never set is the folder's first, and a translation may take that place. */
function warnOfNewDefault({ base, inventory }: Project, folder: string): void {
  const first = readTemplateFolder(folder).records.slice(0, 1);
  const { defaultLocale } = base.copy().installTemplateRecords(first).inspect();
  if (defaultLocale === inventory.defaultLocale) return;
  const mend = `To keep ${inventory.defaultLocale}, call setDefaultLocale('${inventory.defaultLocale}') on the builder.`;
  tell(`warning: ${defaultLocale} has become the default locale. ${mend}`, []);
}

function tell(heading: string, lines: readonly string[]): void {
  process.stderr.write(`${[heading, ...lines].join('\n  ')}\n`);
}
