import { setImmediate } from 'node:timers/promises';
import { CommanderError } from 'commander';
import { createProgram } from './program.js';
import { colorsOf } from './terminal/colors.js';
import { isBarberError, printDiagnostics } from './terminal/diagnostics.js';
import { EXIT, Failure, wrongCall } from './terminal/failure.js';
import { guardOutput } from './terminal/output.js';

/** Runs the command and gives its exit code. Only a fault of the program itself shows a stack trace. */
export async function main(args: readonly string[]): Promise<number> {
  guardOutput((error) => {
    // The reader has had enough, as in `barber render … | head`.
    if (error.code !== 'EPIPE') report(`Cannot write the output: ${error.message}`);
    process.exit(error.code === 'EPIPE' ? process.exitCode : EXIT.problems);
  });
  const exitCode = await run(args);
  process.exitCode = exitCode;
  // A full turn of the loop delivers a failed write's error, and a signal that the folder's writer held back.
  await setImmediate();
  await setImmediate();
  return exitCode;
}

async function run(args: readonly string[]): Promise<number> {
  try {
    refuseMisplacedVersion(args);
    await createProgram().parseAsync(args, { from: 'user' });
    return Number(process.exitCode ?? EXIT.ok);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.wrongCall;
    if (isBarberError(error)) printDiagnostics(error.diagnostics);
    else if (error instanceof Failure || (error instanceof Error && 'syscall' in error)) report(error.message);
    else throw error;
    return error instanceof Failure ? error.exitCode : EXIT.problems;
  }
}

/** It would print the program's own version and exit 0, as if the command had done its work. */
function refuseMisplacedVersion(args: readonly string[]): void {
  const before = args.slice(
    0,
    Math.max(
      0,
      args.findIndex((arg) => /^--version(=|$)/.test(arg)),
    ),
  );
  if (before.includes('render') || before.includes('send'))
    throw wrongCall("Pass a template's version as --template-version 2.");
  if (before.includes('retire')) throw wrongCall('Pass the version after the token, as in `barber retire receipt 2`.');
}

function report(message: string): void {
  process.stderr.write(`${colorsOf(process.stderr).red('error')}: ${message}\n`);
}
