import { type Command, Option } from 'commander';
import { parseVersion } from './numbers.js';

const EXAMPLES = `
Examples:
  barber render receipt sms
  barber render receipt email --locale fr-CA --data receipt.json --time-zone America/Toronto --json
  barber render receipt sms --locale en-XA --sample typical
  barber render receipt sms --batch readers.jsonl > messages.jsonl`;

export function addRender(program: Command): void {
  program
    .command('render')
    .description('render one message, or one for each line of a file')
    .argument('<token>', 'the token of the data')
    .argument('<document>', 'the name of the document')
    .option('--locale <tag>', "the reader's locale, or the pseudo-locale en-XA or ar-XB (default: the default locale)")
    .option('--data <file>', 'a JSON file, or - for standard input (default: the first sample)')
    .addOption(new Option('--sample <name>', 'a sample of the config, in place of --data').conflicts('data'))
    .addOption(
      new Option('--batch <file>', 'JSON Lines of { data, locale, timeZone }, or - for standard input').conflicts([
        'data',
        'sample',
      ]),
    )
    .option('--time-zone <zone>', "the reader's zone: an IANA name or an offset (default: the builder's)")
    .option(
      '--template-version <version>',
      'such as 2 or v2 (default: the newest that the data can fill)',
      parseVersion,
    )
    .option('--theme <name>', 'the theme (default: the first installed)')
    .option('--now <instant>', 'what "tomorrow" counts from, such as 2030-05-14T09:00:00Z (default: the clock)')
    .option('--json', "print just the document's fields, as one object")
    .addHelpText('after', EXAMPLES)
    .action(async (token: string, document: string, _flags: unknown, command: Command) => {
      const { runRender } = await import('../render/run.js');
      await runRender(token, document, command.optsWithGlobals());
    });
}
