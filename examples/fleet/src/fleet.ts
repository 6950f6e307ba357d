import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

interface Worker {
  readonly child: ChildProcess;
  version?: number;
}

/** Starts and stops the worker processes, as your process manager would. */
export class Fleet {
  readonly #living = new Map<string, Worker>();
  readonly #interrupted: AbortSignal;

  constructor(size: number, interrupted: AbortSignal) {
    this.#interrupted = interrupted;
    for (let number = 1; number <= size; number++) {
      const name = `worker-${number}`;
      const worker: Worker = { child: fork(new URL('./worker.js', import.meta.url), [name]) };
      worker.child.on('message', (version) => {
        worker.version = Number(version);
      });
      worker.child.on('exit', () => this.#living.delete(name));
      this.#living.set(name, worker);
    }
  }

  /** Asks until there is an answer. Gives up when interrupted, and when no worker is left to bring one about. */
  async until<T>(ask: () => Promise<T | false | undefined>): Promise<T> {
    for (;;) {
      this.#interrupted.throwIfAborted();
      if (this.#living.size === 0) throw new Error('Every worker has ended before the campaign did.');
      const answer = await ask();
      if (answer) return answer;
      await sleep(50);
    }
  }

  async untilServing(version: number): Promise<void> {
    await this.until(async () => [...this.#living.values()].every((worker) => (worker.version ?? 0) >= version));
  }

  /** Sends a signal to a worker, if it lives, and waits for its end. One that lingers is killed, which loses nothing. */
  async end(name: string, signal: 'SIGTERM' | 'SIGKILL'): Promise<void> {
    const child = this.#living.get(name)?.child;
    if (!child) return;
    const patience = setTimeout(() => child.kill('SIGKILL'), 5000);
    child.kill(signal);
    await once(child, 'exit');
    clearTimeout(patience);
  }

  async stop(): Promise<void> {
    await Promise.all([...this.#living.keys()].map((name) => this.end(name, 'SIGTERM')));
  }
}
