import { labelOf } from '@barbershop/core/tools';
import { StoreError } from '@barbershop/store/postgres';
import { localeOfFlag } from '../project/locale.js';
import { Failure } from '../terminal/failure.js';
import { addressOf, authorOf, usingStore } from './connection.js';
import type { DatabaseFlags } from './flags.js';
import { printable, printColumns } from './listing.js';

interface RetireFlags extends DatabaseFlags {
  readonly locale?: string;
  readonly force?: boolean;
  readonly undo?: boolean;
}

export async function runRetire(token: string, version: number, flags: RetireFlags): Promise<void> {
  const address = addressOf(flags, token);
  const locale = flags.locale === undefined ? undefined : localeOfFlag(flags.locale);
  const selector = { token, version, locale };
  const by = authorOf(flags);

  const changed = await usingStore(address, (store) =>
    flags.undo ? store.restore(selector, { by }) : store.retire(selector, { by, force: flags.force }).catch(explain),
  );
  printColumns(changed.map((key) => [flags.undo ? 'restored' : 'retired', labelOf(key)]));
  if (changed.length > 0) return;
  const name = [token, locale, `v${version}`].filter(Boolean).join(' ');
  process.stdout.write(`Nothing changed: ${printable(name)} is ${flags.undo ? 'in service' : 'retired'} already.\n`);
}

function explain(error: unknown): never {
  if (!(error instanceof StoreError) || error.code !== 'last-version') throw error;
  throw new Failure(
    `${printable(error.message)}\n  hint: \`barber push\` publishes, --undo restores, and --force forces`,
  );
}
