/** Scratch projects that share a throw-away PostgreSQL database, each pair with a schema of its own. */
import { execFile } from 'node:child_process';
import { beforeAll } from 'vitest';
import { emptyDatabase } from '../../../test/postgres-server.js';
import { BIN, barber, environment, writeFiles } from './barber.js';
import { project } from './translate-project.js';

/** Call it in a `describe`. Each call of the result gives an empty store. */
export function emptyStores() {
  let url: string;
  let count = 0;
  beforeAll(async () => {
    url = await emptyDatabase();
  });
  return () => {
    const schema = `store_${++count}`;
    const run = async (cwd, args) => barber(cwd, [...args, '--schema', schema], { env: { DATABASE_URL: url } });
    /** In a process of its own, so that several can run at once. */
    const start = (cwd, args) =>
      new Promise((done) => {
        const env = environment({ DATABASE_URL: url });
        execFile(process.execPath, [BIN, ...args, '--schema', schema], { cwd, env }, (error, stdout, stderr) =>
          done({ status: error?.code ?? 0, stdout, stderr }),
        );
      });
    return {
      url,
      schema,
      run,
      checkout(files) {
        const { folder, read, stored } = project(files);
        return {
          folder,
          read,
          stored,
          write: (more) => writeFiles(folder, more),
          run: (...args) => run(folder, args),
          start: (...args) => start(folder, args),
        };
      },
    };
  };
}
