/** Runs `barber preview` on a free port of the loopback, and talks to it over HTTP. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished, vi } from 'vitest';
import { BIN } from './barber.js';

export async function startPreview(cwd, args = [], env = {}) {
  const child = spawn(process.execPath, [BIN, 'preview', '--port', '0', ...args], {
    cwd,
    env: { ...process.env, ...env },
  });
  const exited = once(child, 'exit');
  onTestFinished(() => void child.kill('SIGKILL'));
  const errors = text(child.stderr);
  const [printed] = await Promise.race([
    once(child.stdout, 'data'),
    errors.then((said) => Promise.reject(new Error(said))),
  ]);
  const url = String(printed).trim();
  const { port } = new URL(url);

  const send = async (path, { body, ...options } = {}) => {
    const [response] = await once(
      request({ host: '127.0.0.1', port, path, agent: false, ...options }).end(body),
      'response',
    );
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  const post = (path, body, headers = {}) =>
    send(path, {
      method: 'POST',
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json', ...headers },
    });
  const json = async (path, body) => JSON.parse((await (body ? post(path, body) : send(path))).body);
  /** The first document of `receipt` in one locale. */
  const render = async ({ locale = 'en-US', ...rest } = {}) =>
    (await json('/api/render', { token: 'receipt', locales: [locale], ...rest })).locales[0].documents[0];
  const shown = async (options) => (await render(options)).fields[0]?.text;
  return { child, exited, url, port, send, post, json, render, shown };
}

export const eventually = (check) => vi.waitFor(check, { timeout: 10_000, interval: 20 });
