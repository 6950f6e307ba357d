import type { Command } from 'commander';

const HELP = `
Exits 0 if the module is up to date, 1 if the project has an error or another file is in the way
(with --check also if the module is missing or out of date), and 2 for a wrong call.

Examples:
  barber bundle --out src/templates.ts
  barber bundle --out src/templates.ts --check`;

export function addBundle(program: Command): void {
  program
    .command('bundle')
    .description('write the template and theme folders as one module, which needs no file system')
    .requiredOption('--out <file>', 'the module to write: .ts, .js or .mjs')
    .option('--check', 'write nothing, and fail if the module is out of date')
    .addHelpText('after', HELP)
    .action(async (_options: unknown, command: Command): Promise<void> => {
      const { runBundle } = await import('../bundle/run.js');
      await runBundle(command.optsWithGlobals());
    });
}
