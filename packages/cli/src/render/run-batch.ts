import { EXIT } from '../terminal/failure.js';
import { type Defaults, renderLine } from './batch.js';
import type { Input } from './input.js';
import { linesOf } from './lines.js';
import type { BarberFor } from './renderer.js';

/** Output is handed on in pieces of about this many characters. */
const PIECE = 2 ** 16;
const PROGRESS_MS = 200;
const ERASE_LINE = '\r\x1b[K';

/** Reads on only when the output is taken, so memory does not grow with the input or with a slow reader. */
export async function runBatch(input: Input, barberFor: BarberFor, defaults: Defaults): Promise<void> {
  const { stdout, stderr } = process;
  const showsProgress = stderr.isTTY && process.env.TERM !== 'dumb';
  const erase = showsProgress ? ERASE_LINE : '';
  let [rendered, failed, bytes, shownAt] = [0, 0, 0, performance.now()];
  let [output, problems] = ['', ''];
  const locales = new Set<string>();
  const counts = (): string => `${rendered.toLocaleString('en')} rendered, ${failed.toLocaleString('en')} failed`;

  const flush = async (): Promise<void> => {
    if (problems || (output && stdout.isTTY)) await write(stderr, erase + problems);
    if (output) await write(stdout, output);
    [output, problems] = ['', ''];
    if (!showsProgress || performance.now() - shownAt < PROGRESS_MS) return;
    shownAt = performance.now();
    await write(stderr, `${erase}${counts()}${input.size ? ` (${Math.floor((100 * bytes) / input.size)}%)` : ''}`);
  };
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const chunk of input.stream) {
      bytes += chunk.length;
      yield chunk;
    }
  }

  for await (const lines of linesOf(counted())) {
    for (const line of lines) {
      const outcome = renderLine(line, barberFor, defaults, locales);
      if ('json' in outcome) {
        rendered++;
        problems += outcome.warning ?? '';
        output += `${outcome.json}\n`;
      } else {
        failed++;
        problems += `line ${line.number}: ${outcome.problem}\n`;
        process.exitCode = EXIT.problems;
      }
      if (output.length + problems.length > PIECE) await flush();
    }
    await flush();
  }
  if (rendered + failed === 0) await write(stderr, `${erase}Nothing was rendered: the batch is empty.\n`);
  else if (failed > 0 || stderr.isTTY) await write(stderr, `${erase}${counts()}\n`);
}

/** A failure is left to the stream's `error` listener, which ends the process. */
function write(stream: NodeJS.WriteStream, text: string): Promise<void> {
  return new Promise((resolve) => stream.write(text, () => resolve()));
}
