/** jiti runs TypeScript anew on each load, and leaves JavaScript and JSON to Node, whose caches are passed here. */
import { createRequire, register } from 'node:module';
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';

const { cache } = createRequire(import.meta.url);
const required = new Set<string>();
const loads = new Int32Array(new SharedArrayBuffer(4));
let hook: MessagePort | undefined;

/** `imported` gains the local files that Node loads. */
export async function withFreshModules<Result>(load: () => Promise<Result>, imported?: Set<string>): Promise<Result> {
  // The hook starts a thread, which a command that loads once can do without.
  if (Atomics.add(loads, 0, 1) > 0 || imported) hook ??= registerHook();
  for (const file of required) delete cache[file];
  const before = new Set(Object.keys(cache));
  try {
    return await load();
  } finally {
    for (const file of Object.keys(cache)) {
      if (before.has(file) || /[\\/]node_modules[\\/]|\.node$/.test(file)) continue;
      required.add(file);
      imported?.add(file);
    }
    while (hook) {
      const told = receiveMessageOnPort(hook);
      if (!told) break;
      imported?.add(told.message);
    }
  }
}

function registerHook(): MessagePort {
  const { port1, port2: port } = new MessageChannel();
  register('./fresh-modules-hook.js', import.meta.url, { data: { loads, port }, transferList: [port] });
  return port1;
}
