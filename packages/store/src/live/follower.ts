/** Reads a feed whenever it may have changed: one read at a time, each from where the last one ended. */
import { StoreError } from '../postgres/error.js';
import type { ChangeFeed, Changes, Cursor } from '../postgres/feed.js';

/** After a failed read, which may have been for a notification that will not come again. */
const RETRY_MILLIS = 1000;
/** How long closing waits for a read, which a database that is down would hold until its time-out. */
const GRACE_MILLIS = 1000;

const BEHIND =
  'The database is a standby that lags behind what this shop has read. The shop keeps its templates until the standby catches up.';

interface FeedListener {
  apply(changes: Changes): void;
  fail(error: Error): void;
}

export class Follower {
  #cursor: Cursor;
  /** The last read that was asked for. It never rejects. */
  #tail: Promise<void> = Promise.resolve();
  /** A read that has not begun, and so answers for all who ask until it does. */
  #waiting: Promise<void> | undefined;
  #timer: NodeJS.Timeout | undefined;
  #closing: Promise<void> | undefined;
  #isClosed = false;
  /** The messages told since reading, and since listening, last worked, and since the cursor last moved. */
  readonly #told = { reading: new Set<string>(), listening: new Set<string>(), lagging: new Set<string>() };
  readonly #unsubscribe: () => Promise<void>;

  constructor(
    private readonly feed: ChangeFeed,
    since: Cursor,
    private readonly pollMillis: number,
    private readonly listener: FeedListener,
  ) {
    this.#cursor = since;
    // The feed also wakes us when listening starts, which covers what was published since the cursor was read.
    this.#unsubscribe = feed.subscribe({
      wake: () => {
        this.#told.listening.clear();
        if (!this.#isClosed) this.#ask();
      },
      fail: (error) => this.#tell(this.#told.listening, error),
    });
    this.#pollIn(pollMillis);
  }

  async refresh(): Promise<void> {
    await this.#ask();
  }

  close(): Promise<void> {
    this.#closing ??= this.#shutDown();
    return this.#closing;
  }

  #ask(): Promise<void> {
    if (!this.#waiting) {
      this.#waiting = this.#tail.then(() => this.#read());
      this.#tail = this.#waiting.catch((error: Error) => this.#recover(error));
    }
    return this.#waiting;
  }

  async #read(): Promise<void> {
    this.#waiting = undefined;
    clearTimeout(this.#timer);
    this.#checkOpen();
    const changes = await this.feed.read(this.#cursor);
    this.#checkOpen();
    this.listener.apply(changes);
    if (changes.isBehind) this.#tell(this.#told.lagging, new StoreError('unavailable', BEHIND));
    else if (changes.cursor.stamp !== this.#cursor.stamp) this.#told.lagging.clear();
    this.#cursor = changes.cursor;
    this.#told.reading.clear();
    this.#pollIn(this.pollMillis);
  }

  #recover(error: Error): void {
    this.#tell(this.#told.reading, error);
    // A store that is closed never opens again.
    if (error instanceof StoreError && error.code === 'closed') return;
    this.#pollIn(Math.min(this.pollMillis, RETRY_MILLIS));
  }

  #pollIn(millis: number): void {
    if (!this.#isClosed) this.#timer = setTimeout(() => this.#ask(), millis).unref();
  }

  #tell(told: Set<string>, error: Error): void {
    if (this.#isClosed || told.has(error.message)) return;
    told.add(error.message);
    this.listener.fail(error);
  }

  #checkOpen(): void {
    if (this.#isClosed) throw new StoreError('closed', 'The live Barbershop is closed, and follows its store no more.');
  }

  async #shutDown(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    const grace = new Promise((resolve) => {
      this.#timer = setTimeout(resolve, GRACE_MILLIS);
    });
    await Promise.all([this.#unsubscribe(), Promise.race([this.#tail, grace])]);
    clearTimeout(this.#timer);
  }
}
