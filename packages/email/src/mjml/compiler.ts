/// <reference types="node" />
/**
 * MJML's compiler is asynchronous and a build is not, so it runs in a thread that the build waits for.
 * That also lets a template that takes too long be stopped.
 */
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Element } from './tree.js';

export interface Compiled {
  readonly html: string;
  readonly errors: readonly { readonly line: number; readonly message: string }[];
}

export interface Failed {
  readonly code: 'syntax' | 'limit' | 'invalid-definition';
  readonly message: string;
  readonly hint?: string;
}

export type Compile = (root: Element) => Compiled | Failed;

const SECONDS = 20;
const INSTALL = 'run "npm install mjml@5"';

/** A text, so that no bundler has a file to lose. It gets a tree: MJML's parser, which reads files, never runs. */
const THREAD = `
import('node:worker_threads').then(({ workerData: { path, port, done } }) => {
  port.on('message', async (root) => {
    let failure = { code: 'invalid-definition', message: 'The package "mjml" cannot be used', hint: '${INSTALL}' };
    try {
      const compile = (await import('node:module')).createRequire(path)(path);
      if (typeof compile !== 'function') throw new Error('it exports no compiler');
      failure = { code: 'syntax', message: 'MJML cannot compile this' };
      const { html, errors } = await compile(root, { validationLevel: 'soft' });
      port.postMessage({ html, errors: errors.map(({ line, message }) => ({ line, message })) });
    } catch (error) {
      port.postMessage({ ...failure, message: failure.message + ': ' + String(error?.message).split('\\n')[0] });
    }
    Atomics.store(done, 0, 1);
    Atomics.notify(done, 0);
  });
});`;

interface Thread {
  readonly worker: Worker;
  readonly port: MessagePort;
  readonly done: Int32Array;
}

/** `locate` gives the path of the package's entry point, or throws. */
export function compilerAt(locate: () => string): Compile {
  let thread: Thread | undefined;
  return (root) => {
    if (!thread) {
      let path: string;
      try {
        path = locate();
      } catch {
        return { code: 'invalid-definition', message: 'The package "mjml" is not installed', hint: INSTALL };
      }
      thread = start(path);
    }
    const { worker, port, done } = thread;
    Atomics.store(done, 0, 0);
    port.postMessage(root);
    // The notice of the last answer may come late, so waking up proves nothing.
    while (Atomics.wait(done, 0, 0, SECONDS * 1000) === 'ok');
    const answer = receiveMessageOnPort(port);
    if (answer && Atomics.load(done, 0) === 1) return answer.message;
    void worker.terminate();
    thread = undefined;
    return { code: 'limit', message: `MJML did not compile this within ${SECONDS} seconds and its memory` };
  };
}

function start(path: string): Thread {
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(THREAD, {
    eval: true,
    workerData: { path, port: port2, done },
    transferList: [port2],
    resourceLimits: { maxOldGenerationSizeMb: 512 },
  });
  // A thread that dies gives no answer, which is reported where it is awaited.
  worker.on('error', () => {}).unref();
  return { worker, port: port1, done };
}
