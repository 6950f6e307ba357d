import { type Command, Option } from 'commander';

const EXAMPLES = `
Examples:
  barber export --locale pl --format xliff-1.2 --out pl.xlf
  barber export --locale fr-CA --format po --out translations/fr-CA.po`;

export function addExport(program: Command): void {
  const format = new Option('--format <format>', 'the kind of file (default: po for a .po file, else xliff-1.2)');
  program
    .command('export')
    .description('write what is missing or stale for a locale as a file for translators')
    .requiredOption('--locale <tag>', 'the language to translate into')
    .addOption(format.choices(['xliff-1.2', 'xliff-2.0', 'po']))
    .requiredOption('--out <file>', 'the file to write')
    .option('--force', 'overwrite a file that holds translations which were not imported')
    .addHelpText('after', EXAMPLES)
    .action(async (_flags, command: Command) => {
      const { runExport } = await import('../translate/run-export.js');
      await runExport(command.optsWithGlobals());
    });
}
