import type { Command } from 'commander';
import { fromOption, messageCommand, toOption } from './message-flags.js';

const HELP = `
Exits 0 if the server took the email for every recipient, 1 if not, and 2 for a wrong call.

Examples:
  barber send receipt email --to me@example.com --from shop@example.com --smtp smtp://localhost:1025
  barber send receipt email --locale ja --to me@example.com --from "Shop <shop@example.com>" --smtp "$SMTP_URL"`;

export function addSend(program: Command): void {
  messageCommand(program, 'send')
    .description('send one email through an SMTP server')
    .addOption(toOption().makeOptionMandatory())
    .addOption(fromOption().makeOptionMandatory())
    .requiredOption('--smtp <url>', 'smtp://user:password@host:587, or smtps:// for TLS from the start')
    .addHelpText('after', HELP)
    .action(async (token: string, document: string, _flags: unknown, command: Command) => {
      const { runSend } = await import('../send/run.js');
      await runSend(token, document, command.optsWithGlobals());
    });
}
