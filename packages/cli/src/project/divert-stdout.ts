let running = 0;
let ownWrite: typeof process.stdout.write;

/** Sends what the user's code logs to stderr, since stdout holds a result that programs read. */
export async function divertingStdout<Result>(work: () => Promise<Result>): Promise<Result> {
  if (running++ === 0) {
    ownWrite = process.stdout.write;
    process.stdout.write = process.stderr.write.bind(process.stderr);
  }
  try {
    return await work();
  } finally {
    if (--running === 0) process.stdout.write = ownWrite;
  }
}
