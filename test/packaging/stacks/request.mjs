// `workerd test` calls this, and opens no socket.
import worker from './worker.mjs';

export default {
  async test(_controller, { SAMPLE }) {
    if (typeof process !== 'undefined' || typeof Buffer !== 'undefined') throw new Error("Node's globals are here");
    const response = await worker.fetch(new Request('http://localhost/', { method: 'POST', body: SAMPLE }));
    console.log(await response.text());
  },
};
