import type { Command } from 'commander';
import { databaseCommand } from '../database/flags.js';

const HELP = `
It deletes nothing. If a file differs from what is published, it writes none and exits 1.

Examples:
  barber pull
  barber pull --force --database postgres://reader@db.example.com/app`;

export function addPull(program: Command): void {
  databaseCommand(program, 'pull')
    .description('write the templates that are in service in PostgreSQL into the folder')
    .option('--force', 'overwrite files that differ from what is published')
    .addHelpText('after', HELP)
    .action(async (_flags, command: Command): Promise<void> => {
      const { runPull } = await import('../database/run-pull.js');
      await runPull(command.optsWithGlobals());
    });
}
