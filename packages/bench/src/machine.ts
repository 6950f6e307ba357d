import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';

/** What a reader needs in order to compare these figures with their own. */
export function describeMachine(): string {
  const processor = cpus()[0]?.model.trim() ?? 'an unknown processor';
  const memory = Math.round(totalmem() / 2 ** 30);
  return `Node ${process.versions.node} on ${type()} ${arch()}; ${processor}, ${availableParallelism()} cores, ${memory} GiB`;
}
