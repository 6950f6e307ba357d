import type { Command } from 'commander';

const EXAMPLES = `
Examples:
  barber accept --locale pl
  barber accept --locale pl receipt code.v2.body`;

export function addAccept(program: Command): void {
  program
    .command('accept')
    .description('mark translations that were made by hand as up to date')
    .argument('[names...]', 'tokens, themes, or single texts such as receipt.v2.body (default: all)')
    .requiredOption('--locale <tag>', 'the language of the translations')
    .addHelpText('after', EXAMPLES)
    .action(async (names: string[], _flags, command: Command) => {
      const { runAccept } = await import('../translate/run-accept.js');
      await runAccept(names, command.optsWithGlobals());
    });
}
