import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';

/** Calls `onFailure` if any part of the standard output cannot be written. */
export function guardOutput(onFailure: (error: NodeJS.ErrnoException) => void): void {
  const { fd } = process.stdout;
  const stream: NodeJS.WritableStream = process.stdout.on('error', onFailure);
  if (stream instanceof Socket || typeof fd !== 'number') return;
  // To a file, Node writes once and ignores how much was taken. Writing the rest brings out the error.
  process.stdout._write = (chunk: Buffer, _encoding, done) => {
    try {
      writeFileSync(fd, chunk);
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
}
