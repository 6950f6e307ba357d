import { createRequire } from 'node:module';
import { Command } from 'commander';
import { addAccept } from './commands/accept.js';
import { addBundle } from './commands/bundle.js';
import { addCheck } from './commands/check.js';
import { addExport } from './commands/export.js';
import { addHistory } from './commands/history.js';
import { addImport } from './commands/import.js';
import { addInit } from './commands/init.js';
import { addMigrate } from './commands/migrate.js';
import { addPreview } from './commands/preview.js';
import { addPull } from './commands/pull.js';
import { addPush } from './commands/push.js';
import { addRender } from './commands/render.js';
import { addRetire } from './commands/retire.js';
import { addSend } from './commands/send.js';
import { withoutPasswords } from './database/flags.js';

const COMMANDS = [
  addInit,
  addMigrate,
  addCheck,
  addRender,
  addSend,
  addPreview,
  addBundle,
  addExport,
  addImport,
  addAccept,
  addPush,
  addPull,
  addHistory,
  addRetire,
];

/** Every command and flag. A command's action reports problems through `process.exitCode`, or throws a `Failure`. */
export function createProgram(): Command {
  const { version }: { version: string } = createRequire(import.meta.url)('../package.json');
  const program = new Command('barber')
    .description('Find a broken SMS, email or push message before it is sent.')
    .version(version)
    .option('--config <file>', 'the config file (default: the nearest barber.config.ts)')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (message, write) => write(withoutPasswords(message)) })
    .showHelpAfterError('Add --help to see how to call it.')
    .addHelpText('after', '\nExamples:\n  barber init\n  barber check --strict\n  barber render --help')
    .exitOverride();
  for (const add of COMMANDS) add(program);
  return program;
}
