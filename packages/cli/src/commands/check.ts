import { type Command, Option } from 'commander';
import type { CheckOptions } from '../check/run.js';

const HELP = `
Exits 0 if all is well, 1 for an error (with --strict also for a warning), and 2 for a wrong call.

Examples:
  barber check
  barber check --strict --format github
  barber check --config messages/barber.config.ts --format json > report.json`;

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('report every problem, render every sample, and show coverage and sizes')
    .option('--strict', 'fail on warnings too')
    .addOption(new Option('--format <format>', 'how to report').choices(['pretty', 'json', 'github']).default('pretty'))
    .addOption(new Option('--json', 'short for --format json').conflicts('format'))
    .addHelpText('after', HELP)
    .action(async (_options: unknown, command: Command): Promise<void> => {
      const { runCheck } = await import('../check/run.js');
      const { json, ...options } = command.optsWithGlobals<CheckOptions & { json?: boolean }>();
      await runCheck(json ? { ...options, format: 'json' } : options);
    });
}
