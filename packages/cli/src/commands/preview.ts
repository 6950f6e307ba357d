import type { Command } from 'commander';
import type { PreviewOptions } from '../preview/run.js';
import { parsePort } from './numbers.js';

const HELP = `
Prints the page's address, and serves it to this machine alone until you press Ctrl+C.

Examples:
  barber preview --open
  barber preview --port 0 --config messages/barber.config.ts`;

export function addPreview(program: Command): void {
  program
    .command('preview')
    .description('show every message in every locale in the browser, and follow your edits')
    .option('--port <number>', 'the port on 127.0.0.1; 0 takes a free one', parsePort, 4747)
    .option('--open', 'open the page in the browser')
    .addHelpText('after', HELP)
    .action(async (_options: unknown, command: Command): Promise<void> => {
      const { runPreview } = await import('../preview/run.js');
      await runPreview(command.optsWithGlobals<PreviewOptions>());
    });
}
