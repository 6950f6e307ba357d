import { readFileSync, realpathSync, statSync } from 'node:fs';
import { localeOfFlag } from '../project/locale.js';
import { loadProject, type Project } from '../project/project.js';
import { replaceFile } from '../project/replace-file.js';
import { counted } from '../terminal/counts.js';
import { isBarberError, printDiagnostics } from '../terminal/diagnostics.js';
import { EXIT, Failure, wrongCall } from '../terminal/failure.js';
import { gatherUnits } from './export.js';
import { writePo } from './files/po.js';
import { readUnits } from './files/read.js';
import { isBlank } from './files/unit.js';
import { writeXliff12, writeXliff20 } from './files/write-xliff.js';
import { checkTemplates, isRefused } from './import.js';
import { checkThemes } from './import-themes.js';
import { groupUnits } from './incoming.js';

const WRITERS = { 'xliff-1.2': writeXliff12, 'xliff-2.0': writeXliff20, po: writePo };

interface Flags {
  readonly config?: string;
  readonly locale: string;
  readonly format?: keyof typeof WRITERS;
  readonly out: string;
  readonly force?: boolean;
}

export async function runExport({ config, out, format, force, ...flags }: Flags): Promise<void> {
  const to = localeOfFlag(flags.locale);
  const stats = statSync(out, { throwIfNoEntry: false });
  if (out === '' || (stats && !stats.isFile())) throw wrongCall(`Expected a file after --out, found "${out}"`);
  const project = await loadProject(config);
  const from = project.inventory.defaultLocale;
  if (to === from) throw wrongCall(`${to} is the default locale, which is translated from. Give another --locale.`);
  if (stats?.size && !force && !isFullyImported(project, out))
    throw wrongCall(`${out} holds work that is not in the project. Import it, choose another --out, or add --force.`);

  const { units, errors, notices } = gatherUnits(project, to);
  const write = WRITERS[format ?? (/\.pot?$/i.test(out) ? 'po' : 'xliff-1.2')];
  replaceFile(stats ? realpathSync(out) : out, write({ from, to, units }));
  printDiagnostics(errors);
  for (const notice of notices) process.stderr.write(`${notice}\n`);
  if (errors.length > 0) {
    process.stderr.write('Templates with errors are left out. Mend them and export again.\n');
    process.exitCode = EXIT.problems;
  }
  process.stdout.write(
    units.length > 0
      ? `Wrote ${counted(units.length, 'unit')} for ${to} to ${out}\n`
      : `Nothing to translate for ${to}: ${out} has no units\n`,
  );
}

/** Whether the file is a translation file that holds no translation but those which the project has. */
function isFullyImported(project: Project, file: string): boolean {
  try {
    const units = readUnits(readFileSync(file), file);
    if (groupUnits(project, units, { includeUnfinished: true }).overtyped > 0) return false;
    const filled = units.filter(({ target }) => !isBlank(target));
    const { incoming, unknownIds } = groupUnits(project, filled, { includeUnfinished: true });
    const given = incoming.filter((each) => each.units.length > 0);
    const outcomes = [...checkTemplates(project, given), ...checkThemes(project, given)];
    return unknownIds.length === 0 && outcomes.every((outcome) => outcome.isUnchanged && !isRefused(outcome));
  } catch (error) {
    if (error instanceof Failure || isBarberError(error)) return false;
    throw error;
  }
}
