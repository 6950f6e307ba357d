/** Stands between a store and the test's server, and can fall silent as a lost network does: nothing passes, nothing closes. */
import { once } from 'node:events';
import { connect, createServer } from 'node:net';

export async function startRelay(serverUrl) {
  const url = new URL(serverUrl);
  const port = Number(url.port);
  const pairs = new Set();
  let isSilent = false;
  const server = createServer({ allowHalfOpen: true }, (near) => {
    const pair = { near, far: connect(port, '127.0.0.1'), isLost: isSilent, isEnded: false };
    pairs.add(pair);
    for (const [from, to] of [
      [near, pair.far],
      [pair.far, near],
    ]) {
      from.on('data', (data) => pair.isLost || to.write(data));
      from.on('end', () => pair.isLost || to.end());
      from.on('error', () => {});
    }
    for (const event of ['end', 'close']) near.on(event, () => Object.assign(pair, { isEnded: true }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  url.port = String(server.address().port);
  return {
    url: url.href,
    /** How many connections the store has not ended. */
    open: () => [...pairs].filter(({ isEnded }) => !isEnded).length,
    silence() {
      isSilent = true;
      for (const pair of pairs) pair.isLost = true;
    },
    /** New connections pass again. The old ones stay lost. */
    mend() {
      isSilent = false;
    },
    async close() {
      for (const { near, far } of pairs) for (const socket of [near, far]) socket.destroy();
      await once(server.close(), 'close');
    },
  };
}
