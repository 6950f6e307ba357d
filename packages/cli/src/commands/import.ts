import type { Command } from 'commander';

const EXAMPLES = `
Examples:
  barber import pl.xlf
  barber import messages.po --locale fr-CA`;

export function addImport(program: Command): void {
  program
    .command('import')
    .description('check a translated file and write its whole, valid templates into the folder')
    .argument('<file>', 'XLIFF 1.2, XLIFF 2.0 or PO, under any name')
    .option('--locale <tag>', 'the language, for a file that names none or another region')
    .option('--include-unfinished', 'also take translations that are marked fuzzy, new or in need of review')
    .option('--force', 'overwrite translations that were written or changed by hand')
    .addHelpText('after', EXAMPLES)
    .action(async (file: string, _flags, command: Command) => {
      const { runImport } = await import('../translate/run-import.js');
      await runImport(file, command.optsWithGlobals());
    });
}
