/** A module hook. Node never forgets an ES module, so each load gives the config's local imports a new URL. */
import type { InitializeHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { MessagePort } from 'node:worker_threads';

interface HookData {
  readonly loads: Int32Array;
  /** Is told the path of each local import. */
  readonly port: MessagePort;
}

const STAMP = 'barber-load';
let shared: HookData;

export const initialize: InitializeHook<HookData> = (given) => {
  shared = given;
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  const resolved = await next(specifier, context);
  const { parentURL = '' } = context;
  const isFromConfig = parentURL.includes('/node_modules/jiti/') || parentURL.includes(`${STAMP}=`);
  const isLocal = /^(\.|\/|#|file:)/.test(specifier) && !resolved.url.includes('/node_modules/');
  if (!isFromConfig || !isLocal || !resolved.url.startsWith('file:')) return resolved;
  const url = new URL(resolved.url);
  shared.port.postMessage(fileURLToPath(url));
  url.searchParams.set(STAMP, String(Atomics.load(shared.loads, 0)));
  return { ...resolved, url: url.href };
};
