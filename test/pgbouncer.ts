/** A throw-away PgBouncer in transaction mode, on loopback, before a test's own server. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { clusterOwner, freePort, postgresSkip, skipUnless } from './postgres-server.js';

const absent = 'PgBouncer is absent (on Debian: apt-get install pgbouncer)';
const program = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  .map((folder) => join(folder, 'pgbouncer'))
  .find((file) => existsSync(file));

export const pgBouncerSkip: string | undefined = postgresSkip ?? skipUnless(program, 'behind a pooler', absent);

/** Runs it until the input closes, which the system does even for a killed test. */
const script = '"$1" pgbouncer.ini & exec 2>&-; read _; kill $!; wait; rm -rf "$2"';

/** Gives `url` as it is through the pooler, whose clients all share two connections to the server. */
export async function startPgBouncer(
  url: string,
  authType = 'scram-sha-256',
): Promise<{ url: string; remove(): Promise<void> }> {
  if (!program) throw new Error(absent);
  const { username, password, port: serverPort, pathname } = new URL(url);
  const owner = clusterOwner();
  const home = mkdtempSync(join(tmpdir(), 'barbershop-pgbouncer-'));
  const port = String(await freePort());
  const settings = [
    ...['[databases]', `${pathname.slice(1)} = host=127.0.0.1 port=${serverPort}`, '[pgbouncer]'],
    ...['listen_addr = 127.0.0.1', `listen_port = ${port}`, 'unix_socket_dir ='],
    ...['pool_mode = transaction', 'default_pool_size = 2', `auth_type = ${authType}`, 'auth_file = users'],
  ];
  writeFileSync(join(home, 'pgbouncer.ini'), `${settings.join('\n')}\n`);
  writeFileSync(join(home, 'users'), `"${username}" "${password}"\n`);
  if (owner) for (const name of ['.', 'pgbouncer.ini', 'users']) chownSync(join(home, name), owner.uid, owner.gid);

  const child = spawn('sh', ['-c', script, 'pooler', program, home], {
    ...owner,
    cwd: home,
    env: { PATH: process.env.PATH },
    detached: true,
    stdio: ['pipe', 'ignore', 'pipe'],
  });
  const removed = once(child, 'exit');
  async function remove(): Promise<void> {
    child.stdin.destroy();
    await removed;
  }

  let log = '';
  const isUp = await new Promise<boolean>((resolve) => {
    child.stderr.on('end', () => resolve(false));
    child.stderr.on('data', (chunk) => {
      log += chunk;
      if (log.includes('process up')) resolve(true);
    });
  });
  if (isUp) return { url: Object.assign(new URL(url), { port }).href, remove };
  await remove();
  if (log.includes('Address already in use')) return startPgBouncer(url, authType);
  throw new Error(`PgBouncer did not start:\n${log}`);
}
