import type { Command } from 'commander';
import { databaseCommand } from '../database/flags.js';

const HELP = `
It needs no config file.

Examples:
  barber history
  barber history receipt --json`;

export function addHistory(program: Command): void {
  databaseCommand(program, 'history')
    .description('show who published, retired or restored what and when, oldest first')
    .argument('[token]', 'only this token')
    .option('--json', 'print the entries as one array')
    .addHelpText('after', HELP)
    .action(async (token: string | undefined, _flags, command: Command): Promise<void> => {
      const { runHistory } = await import('../database/run-history.js');
      await runHistory(token, command.optsWithGlobals());
    });
}
