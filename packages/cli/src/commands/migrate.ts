import type { Command } from 'commander';
import type { MigrateOptions } from '../migrate/run.js';
import { Failure } from '../terminal/failure.js';

const HELP = `
It never changes the old files and overwrites nothing. The project goes into the working directory.

Examples:
  barber migrate emails
  barber migrate views/emails --partials views/shared --catalog locales
  barber migrate emails --config messages    # in that folder`;

const gather = (path: string, earlier: readonly string[] = []): string[] => [...earlier, path];

export function addMigrate(program: Command): void {
  program
    .command('migrate')
    .description('make a project from a folder of Mustache or Handlebars templates')
    .argument('<folder>', 'the old templates')
    .option('--partials <dir>', 'a folder of partials; may be repeated (default: "partials", inside or beside)', gather)
    .option('--catalog <path>', 'i18next or ICU JSON, as a file or a folder; may be repeated', gather)
    .option('--locale <tag>', 'the locale of the files that name none (default: en)')
    .addHelpText('after', HELP)
    .action(async (folder: string, _options: unknown, command: Command) => {
      const { canImport } = await import('../project/import-config.js');
      if (!canImport('@barbershop/dialects/handlebars', import.meta.url))
        throw new Failure('This command needs @barbershop/dialects. Install it as you did @barbershop/cli.');
      const { runMigrate } = await import('../migrate/run.js');
      await runMigrate(folder, command.optsWithGlobals<MigrateOptions>());
    });
}
