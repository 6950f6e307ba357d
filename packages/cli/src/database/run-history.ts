import { nearestName } from '@barbershop/core/syntax';
import { labelOf } from '@barbershop/core/tools';
import type { HistoryEntry } from '@barbershop/store/postgres';
import { addressOf, usingStore } from './connection.js';
import { type DatabaseFlags, withoutPasswords } from './flags.js';
import { printColumns, tell } from './listing.js';

const DONE = { publish: 'published', retire: 'retired', restore: 'restored' } as const;

export async function runHistory(token: string | undefined, flags: DatabaseFlags & { json?: boolean }): Promise<void> {
  await usingStore(addressOf(flags, token), async (store) => {
    const entries = await store.history(token);
    if (flags.json) process.stdout.write(`${JSON.stringify(entries, null, 2)}\n`);
    else printColumns(entries.map(rowOf));
    if (entries.length > 0) return;
    if (token === undefined) return tell('Nothing has been published to this store.');
    const near = nearestName(token, new Set((await store.history()).map((entry) => entry.token)));
    tell(`Nothing has been published for "${withoutPasswords(token)}".${near ? ` Did you mean "${near}"?` : ''}`);
  });
}

function rowOf(entry: HistoryEntry): string[] {
  const { revision, at, action, by } = entry;
  return [`#${revision}`, at.toISOString().replace(/\.\d+/, ''), DONE[action], labelOf(entry), `by ${by}`];
}
