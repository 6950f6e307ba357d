/** The `barber check` command: loads, checks, and prints in one of the formats. */
import { dirname } from 'node:path';
import { configProblem } from '../project/config-problems.js';
import { divertingStdout } from '../project/divert-stdout.js';
import { loadProject } from '../project/project.js';
import { colorsOf } from '../terminal/colors.js';
import { isBarberError, printDiagnostics, withShortPath } from '../terminal/diagnostics.js';
import { EXIT, Failure } from '../terminal/failure.js';
import { checkProject, reportOfProblems } from './check-project.js';
import { annotationsOf, repositoryRoot } from './github.js';
import { passes, type Report } from './report.js';
import { summaryLine } from './report-text.js';
import { sectionsOf } from './tables.js';

export interface CheckOptions {
  readonly config?: string;
  readonly strict?: boolean;
  readonly format: 'pretty' | 'json' | 'github';
}

export async function runCheck(options: CheckOptions): Promise<void> {
  const report = await divertingStdout(async () => checkProject(await loadProject(options.config))).catch(
    (error: unknown): Report => {
      if (isBarberError(error)) return reportOfProblems(error.diagnostics);
      // A program that asked for JSON gets JSON, whatever the exit code.
      if (error instanceof Failure && options.format === 'json') {
        print(reportOfProblems([configProblem(error.message, {})]), options);
      }
      throw error;
    },
  );
  process.exitCode = passes(report, options.strict === true) ? EXIT.ok : EXIT.problems;
  print(report, options);
}

function print(report: Report, { format, strict = false }: CheckOptions): void {
  const write = (lines: readonly string[]): boolean => process.stdout.write(`${lines.join('\n')}\n`);
  const ok = passes(report, strict);
  if (format === 'json') {
    write([JSON.stringify({ ok, ...report, diagnostics: report.diagnostics.map(withShortPath) }, undefined, 2)]);
  } else if (format === 'github') {
    const file = report.diagnostics.find((problem) => problem.file)?.file;
    write([...annotationsOf(report, repositoryRoot(dirname(file ?? '.'))), summaryLine(report, strict)]);
  } else {
    const { bold, green, red } = colorsOf(process.stdout);
    printDiagnostics(report.diagnostics, process.stdout);
    for (const { title, lines } of sectionsOf(report)) write([bold(title), ...lines.map((line) => `  ${line}`), '']);
    write([(ok ? green : red)(summaryLine(report, strict))]);
  }
}
