/** Hands a command to command-thread.mjs and blocks until it answers, as `spawnSync` does. */
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';

const PATIENCE_MILLIS = 100_000;
let thread: ReturnType<typeof startThread> | undefined;

function startThread() {
  const { port1, port2: answers } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL('./command-thread.mjs', import.meta.url), {
    workerData: { answers, answered },
    transferList: [answers],
    execArgv: [],
  });
  worker.unref();
  return { worker, answers: port1, answered };
}

export function runInThread(cwd, args, env) {
  thread ??= startThread();
  const { worker, answers, answered } = thread;
  // Threads share the working folder. Nothing else runs here while this one waits.
  const before = process.cwd();
  process.chdir(cwd);
  Atomics.store(answered, 0, 0);
  worker.postMessage({ args, env });
  Atomics.wait(answered, 0, 0, PATIENCE_MILLIS);
  process.chdir(before);

  const answer = receiveMessageOnPort(answers)?.message;
  if (!answer || answer.hasEnded) {
    thread = undefined;
    void worker.terminate();
  }
  if (!answer) throw new Error(`barber ${args.join(' ')} did not end`);
  return { status: answer.status, stdout: answer.stdout, stderr: answer.stderr };
}
