import { type Command, Option } from 'commander';
import { BY_HELP, databaseCommand } from '../database/flags.js';
import { parseVersion } from './numbers.js';

const HELP = `
It deletes nothing, and needs no config file.

Examples:
  barber retire receipt 2
  barber retire receipt 2 --locale fr-CA
  barber retire receipt 2 --undo`;

export function addRetire(program: Command): void {
  databaseCommand(program, 'retire')
    .description('roll back: take a published version out of service')
    .argument('<token>', 'the token of the data')
    .argument('<version>', 'the version, such as 2 or v2', parseVersion)
    .option('--locale <tag>', 'only this locale (default: all that have the version)')
    .option('--force', 'retire even the last version that a document has')
    .addOption(new Option('--undo', 'put a retired version back in service').conflicts('force'))
    .option('--by <name>', BY_HELP)
    .addHelpText('after', HELP)
    .action(async (token: string, version: number, _flags, command: Command): Promise<void> => {
      const { runRetire } = await import('../database/run-retire.js');
      await runRetire(token, version, command.optsWithGlobals());
    });
}
