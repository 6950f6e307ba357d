// Runs the built command again and again in one thread, so that its modules and the config's compiler load once.
import { parentPort, workerData } from 'node:worker_threads';

const { answers, answered } = workerData;
const printed = { stdout: [], stderr: [] };

for (const name of Object.keys(printed)) {
  process[name].write = (chunk, ...rest) => {
    printed[name].push(Buffer.from(chunk));
    if (typeof rest.at(-1) === 'function') process.nextTick(rest.at(-1));
    return true;
  };
}

function answer(status, hasEnded) {
  const [stdout, stderr] = Object.values(printed).map((chunks) => Buffer.concat(chunks.splice(0)).toString());
  answers.postMessage({ status, stdout, stderr, hasEnded });
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
}

process.on('exit', (status) => answer(status, true));
process.on('uncaughtException', (error) => {
  console.error(error);
  process.exit(1);
});

parentPort.on('message', async ({ args, env }) => {
  for (const name of Object.keys(process.env)) delete process.env[name];
  for (const [name, value] of Object.entries(env)) if (value !== undefined) process.env[name] = value;
  process.exitCode = undefined;
  process.stdout.removeAllListeners('error');
  const { main } = await import('../dist/main.js');
  answer(await main(args), false);
});
