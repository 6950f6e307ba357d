/** The `barber preview` command: listens, loads, and serves until it is told to stop. */
import { spawn } from 'node:child_process';
import { findConfig } from '../project/find-config.js';
import { startServer } from './http/server.js';
import { LiveProject } from './live/live-project.js';

export interface PreviewOptions {
  readonly config?: string;
  readonly port: number;
  readonly open?: boolean;
}

export async function runPreview({ config, port, open }: PreviewOptions): Promise<void> {
  const live = new LiveProject(findConfig(config));
  const server = await startServer(live, port);
  const stopped = new Promise((stop) => process.on('SIGINT', stop).on('SIGTERM', stop));
  // The config's timers and promises run in this process, and may fail long after it has loaded.
  const blameConfig = (error: unknown): void => live.noteLateFailure(error);
  process.on('uncaughtException', blameConfig).on('unhandledRejection', blameConfig);
  // Bound before the config runs, since stdout is diverted while it does.
  const print = process.stdout.write.bind(process.stdout);
  const announce = (): unknown => {
    print(`${server.url}\n`);
    process.stderr.write('The preview follows your edits. Press Ctrl+C to stop it.\n');
    if (open) openBrowser(server.url);
    return stopped;
  };
  try {
    await Promise.race([stopped, live.start().then(announce)]);
  } finally {
    live.close();
    await server.close();
  }
}

/** Without a browser nothing happens: the address has been printed. */
function openBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' };
  spawn(openers[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}
