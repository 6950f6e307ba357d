/** A throw-away PostgreSQL cluster on loopback, for tests that need a real server. It touches no other cluster. */
import { execFile, execFileSync, spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { appendFileSync, chownSync, existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

export interface PostgresServer {
  /** The database `postgres`, as the superuser, with the password. */
  readonly url: string;
  /** Makes an empty database and gives its URL. */
  createDatabase(): Promise<string>;
  /** Runs one of PostgreSQL's programs, such as `pg_dump`, in the server's own folder. */
  run(program: string, ...args: string[]): Promise<{ stdout: string }>;
  /** `immediate` is a crash: the next start recovers from the log. */
  stop(mode?: 'fast' | 'immediate' | 'smart'): Promise<void>;
  /** Starts it again, on the same port. */
  start(): Promise<void>;
  /** Stops it and deletes its files. That also happens when the test's process ends, however it ends. */
  remove(): Promise<void>;
}

interface ServerOptions {
  /** Makes it a streaming standby of that server. */
  readonly standbyOf?: PostgresServer;
  /** Makes it refuse connections without TLS. */
  readonly tls?: { readonly cert: string; readonly key: string };
}

const absent = "PostgreSQL's server programs are absent (on Debian: apt-get install postgresql)";
const binaries = findBinaries();

export const postgresSkip: string | undefined = skipUnless(binaries, 'on a real server', absent);

/** Why some tests skip, if they do. Under BARBERSHOP_REQUIRE_POSTGRES=1 they fail instead. */
export function skipUnless(found: unknown, tests: string, reason: string): string | undefined {
  if (found || process.env.BARBERSHOP_REQUIRE_POSTGRES === '1') return undefined;
  console.warn(`Skipped the tests ${tests}: ${reason}`);
  return reason;
}

/** Waits for its input to close, which the system does even for a killed test, then clears the cluster away. */
const janitorScript = 'read _; "$1" stop --pgdata "$2/data" --mode immediate; rm -rf "$2"';

let shared: Promise<PostgresServer> | undefined;

/** The URL of an empty database, on a server that the test files of this process share. */
export async function emptyDatabase(): Promise<string> {
  shared ??= startPostgres();
  return (await shared).createDatabase();
}

/** A server of the caller's own, for tests that stop it or add roles to it. */
export async function startPostgres({ standbyOf, tls }: ServerOptions = {}): Promise<PostgresServer> {
  if (!binaries) throw new Error(absent);
  const owner = clusterOwner();
  const home = mkdtempSync(join(tmpdir(), 'barbershop-postgres-'));
  if (owner) chownSync(home, owner.uid, owner.gid);
  const data = join(home, 'data');
  const log = join(home, 'log');
  const password = standbyOf ? new URL(standbyOf.url).password : randomBytes(12).toString('hex');
  // The caller's PG* variables are left out, since they could point a program at another cluster.
  const options = { ...owner, cwd: home, env: { PATH: process.env.PATH, LC_ALL: 'C', PGPASSWORD: password } };
  const run = (program: string, ...args: string[]) => promisify(execFile)(join(binaries, program), args, options);

  const janitor = spawn('sh', ['-c', janitorScript, 'janitor', join(binaries, 'pg_ctl'), home], {
    ...options,
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  const removed = once(janitor, 'exit');
  janitor.unref();

  async function remove(): Promise<void> {
    janitor.ref();
    janitor.stdin.destroy();
    await removed;
  }

  async function start(): Promise<void> {
    await run('pg_ctl', 'start', '--pgdata', data, '--log', log, '--wait').catch((cause) => {
      throw new Error(`PostgreSQL did not start:\n${existsSync(log) ? readFileSync(log, 'utf8') : ''}`, { cause });
    });
  }

  /** Another process may take a free port before the server binds it, so a few are tried. */
  async function startOnFreePort(tries: number): Promise<number> {
    const port = await freePort();
    appendFileSync(join(data, 'postgresql.conf'), `port = ${port}\n`);
    try {
      await start();
      return port;
    } catch (error) {
      if (tries > 1 && String(error).includes('Address already in use')) return startOnFreePort(tries - 1);
      throw error;
    }
  }

  function save(name: string, text: string): string {
    const file = join(home, name);
    writeFileSync(file, text, { mode: 0o600 });
    if (owner) chownSync(file, owner.uid, owner.gid);
    return file;
  }

  try {
    if (standbyOf) {
      const source = ['--dbname', standbyOf.url, '--checkpoint=fast', '--write-recovery-conf'];
      await run('pg_basebackup', '--pgdata', data, '--no-sync', '--no-manifest', ...source);
    } else {
      const access = ['--username=postgres', '--auth=scram-sha-256', `--pwfile=${save('password', password)}`];
      await run('initdb', '--pgdata', data, '--encoding=UTF8', '--locale=C', '--no-sync', ...access);
    }
    if (tls) {
      const files = `ssl_cert_file = '${save('cert', tls.cert)}'\nssl_key_file = '${save('key', tls.key)}'`;
      appendFileSync(join(data, 'postgresql.conf'), `ssl = on\n${files}\n`);
      writeFileSync(join(data, 'pg_hba.conf'), 'hostssl all all 127.0.0.1/32 scram-sha-256\n');
    }
    appendFileSync(
      join(data, 'postgresql.conf'),
      "listen_addresses = '127.0.0.1'\nunix_socket_directories = ''\nfsync = off\nshared_buffers = 16MB\n",
    );
    const port = await startOnFreePort(3);
    const urlOf = (database: string) => `postgres://postgres:${password}@127.0.0.1:${port}/${database}`;
    let databases = 0;
    return {
      url: urlOf('postgres'),
      async createDatabase() {
        const name = `test_${++databases}`;
        await run('createdb', '--host=127.0.0.1', `--port=${port}`, '--username=postgres', name);
        return urlOf(name);
      },
      async stop(mode = 'fast') {
        await run('pg_ctl', 'stop', '--pgdata', data, '--mode', mode, '--wait');
      },
      run,
      start,
      remove,
    };
  } catch (error) {
    await remove();
    throw error;
  }
}

/** The folder with the server's programs. Debian keeps them off the PATH, in a folder for each major version. */
function findBinaries(): string | undefined {
  const debian = '/usr/lib/postgresql';
  const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => Number(b) - Number(a)) : [];
  return [
    spawnSync('pg_config', ['--bindir'], { encoding: 'utf8' }).stdout?.trim(),
    ...(process.env.PATH ?? '').split(delimiter),
    ...versions.map((version) => join(debian, version, 'bin')),
  ].find((folder) => folder && ['initdb', 'pg_ctl', 'createdb'].every((name) => existsSync(join(folder, name))));
}

/** PostgreSQL and PgBouncer refuse to run as root. */
export function clusterOwner(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const user = spawnSync('id', ['postgres']).status === 0 ? 'postgres' : 'nobody';
  const id = (flag: string) => Number(execFileSync('id', [flag, user], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
