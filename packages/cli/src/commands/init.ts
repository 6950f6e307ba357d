import { dirname, relative, resolve } from 'node:path';
import type { Command } from 'commander';

const HELP = `
It overwrites nothing: if a file is in the way, it names the file and writes none.

Examples:
  barber init
  barber init --config notifications    # in that folder`;

export function addInit(program: Command): void {
  program
    .command('init')
    .description('write a small working project: a config, definitions, and templates in two locales')
    .addHelpText('after', HELP)
    .action(async (_options: unknown, command: Command) => {
      const { config } = command.optsWithGlobals<{ config?: string }>();
      const { starterFiles } = await import('../init/starter.js');
      const { nextSteps } = await import('../init/next-steps.js');
      const { createFiles } = await import('../init/create-files.js');
      const { configFileFor } = await import('../init/new-config.js');
      const configFile = configFileFor(config);
      const { canImport } = await import('../project/import-config.js');
      const hasEmail = canImport('@barbershop/email', resolve(configFile));
      const created = createFiles(
        resolve(dirname(configFile)),
        starterFiles(configFile, hasEmail ? 'markdown' : 'html'),
      );
      process.stdout.write(
        `${created.map((file) => `created ${relative('.', file)}\n`).join('')}\n${nextSteps(configFile, hasEmail)}`,
      );
    });
}
