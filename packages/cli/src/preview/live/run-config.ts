/** Runs the config inside a process that must outlive it. */
import { AsyncLocalStorage } from 'node:async_hooks';
import { type LoadedConfig, loadSetup } from '../../project/project.js';

const TIMEOUT_SECONDS = 15;
const runs = new AsyncLocalStorage<number>();
let latest = 0;

/** A config that waits for ever fails, and so does one that exits, as checkers of environment variables do. */
export async function runConfig(file: string, imported: Set<string>): Promise<LoadedConfig> {
  const { exit } = process;
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never>((_, reject) => {
    timer = setTimeout(reject, TIMEOUT_SECONDS * 1000, `it did not finish loading in ${TIMEOUT_SECONDS} seconds`);
  });
  process.exit = (code): never => {
    throw new Error(`it called process.exit(${code ?? ''})`);
  };
  try {
    return await Promise.race([runs.run(++latest, loadSetup, file, imported), timeout]);
  } finally {
    process.exit = exit;
    clearTimeout(timer);
  }
}

/** Whether the running code was started by a config that has been saved over. Its timers live on. */
export function isFromEarlierConfig(): boolean {
  return (runs.getStore() ?? latest) !== latest;
}
