/** What `render` and `send` share. */
import { type Command, Option } from 'commander';
import { parseVersion } from './numbers.js';

export function messageCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .argument('<token>', 'the token of the data')
    .argument('<document>', 'the name of the document')
    .option('--locale <tag>', "the reader's locale, or the pseudo-locale en-XA or ar-XB (default: the default locale)")
    .option('--data <file>', 'a JSON file, or - for standard input (default: the first sample)')
    .addOption(new Option('--sample <name>', 'a sample of the config, in place of --data').conflicts('data'))
    .option('--time-zone <zone>', "the reader's zone: an IANA name or an offset (default: the builder's)")
    .option(
      '--template-version <version>',
      'such as 2 or v2 (default: the newest that the data can fill)',
      parseVersion,
    )
    .option('--theme <name>', 'the theme (default: the first installed)')
    .option('--now <instant>', 'what "tomorrow" counts from, such as 2030-05-14T09:00:00Z (default: the clock)');
}

export function toOption(): Option {
  return new Option(
    '--to <address>',
    'a recipient, as a@example.com or "Name <a@example.com>"; may be repeated',
  ).argParser((address: string, before: readonly string[] = []) => [...before, address]);
}

export function fromOption(): Option {
  return new Option('--from <address>', 'the sender, written as for --to');
}
