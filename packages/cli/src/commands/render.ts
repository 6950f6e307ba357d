import { type Command, Option } from 'commander';
import { fromOption, messageCommand, toOption } from './message-flags.js';

const EXAMPLES = `
Examples:
  barber render receipt sms
  barber render receipt email --locale fr-CA --data receipt.json --time-zone America/Toronto --json
  barber render receipt email --eml > receipt.eml
  barber render receipt sms --locale en-XA --sample typical
  barber render receipt sms --batch readers.jsonl > messages.jsonl`;

export function addRender(program: Command): void {
  messageCommand(program, 'render')
    .description('render one message, or one for each line of a file')
    .addOption(
      new Option('--batch <file>', 'JSON Lines of { data, locale, timeZone }, or - for standard input').conflicts([
        'data',
        'sample',
      ]),
    )
    .option('--json', "print just the document's fields, as one object")
    .addOption(new Option('--eml', 'print the email as `barber send` would send it').conflicts(['json', 'batch']))
    .addOption(toOption())
    .addOption(fromOption())
    .addHelpText('after', EXAMPLES)
    .action(async (token: string, document: string, _flags: unknown, command: Command) => {
      const { runRender } = await import('../render/run.js');
      await runRender(token, document, command.optsWithGlobals());
    });
}
