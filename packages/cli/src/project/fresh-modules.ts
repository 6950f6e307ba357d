/** jiti runs TypeScript anew on each load, and leaves JavaScript and JSON to Node, whose caches are passed here. */
import { createRequire, register } from 'node:module';

const { cache } = createRequire(import.meta.url);
const required = new Set<string>();
let loads: Int32Array | undefined;

export async function withFreshModules<Result>(load: () => Promise<Result>): Promise<Result> {
  loads ??= new Int32Array(new SharedArrayBuffer(4));
  // The hook starts a thread, which a command that loads once can do without.
  if (Atomics.add(loads, 0, 1) === 1) register('./fresh-modules-hook.js', import.meta.url, { data: loads });
  for (const file of required) delete cache[file];
  const before = new Set(Object.keys(cache));
  try {
    return await load();
  } finally {
    for (const file of Object.keys(cache)) {
      if (!before.has(file) && !/[\\/]node_modules[\\/]|\.node$/.test(file)) required.add(file);
    }
  }
}
