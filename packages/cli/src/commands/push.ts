import type { Command } from 'commander';
import { BY_HELP, databaseCommand } from '../database/flags.js';

const HELP = `
Exits 0 if the store has every template (with --dry-run: would have), 1 if nothing was published
because of a problem or a conflict, and 2 for a wrong call.

Examples:
  barber push --dry-run
  barber push --by "Sandy Winchester"
  barber push --database postgres://publisher@db.example.com/app --schema staging`;

export function addPush(program: Command): void {
  databaseCommand(program, 'push')
    .description("publish the folder's templates to PostgreSQL, all or none")
    .option('--dry-run', 'show what a push would do, and write nothing')
    .option('--by <name>', BY_HELP)
    .addHelpText('after', HELP)
    .action(async (_flags, command: Command): Promise<void> => {
      const { runPush } = await import('../database/run-push.js');
      await runPush(command.optsWithGlobals());
    });
}
