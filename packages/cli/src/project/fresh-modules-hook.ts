/** A module hook. Node never forgets an ES module, so each load gives the config's local imports a new URL. */
import type { InitializeHook, ResolveHook } from 'node:module';

const STAMP = 'barber-load';
let loads: Int32Array;

export const initialize: InitializeHook<Int32Array> = (counter) => {
  loads = counter;
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  const resolved = await next(specifier, context);
  const { parentURL = '' } = context;
  const isFromConfig = parentURL.includes('/node_modules/jiti/') || parentURL.includes(`${STAMP}=`);
  const isLocal = /^(\.|\/|#|file:)/.test(specifier) && !resolved.url.includes('/node_modules/');
  if (!isFromConfig || !isLocal || !resolved.url.startsWith('file:')) return resolved;
  const url = new URL(resolved.url);
  url.searchParams.set(STAMP, String(Atomics.load(loads, 0)));
  return { ...resolved, url: url.href };
};
