import { expect, test } from 'vitest';
import { barber, writeFiles } from '../../../test/barber.js';
import { project, sms } from '../../../test/check-project.js';
import { startPreview } from '../../../test/preview-server.js';

const ASK = { token: 'receipt', locales: ['en-US'] };

test('refuses other hosts and origins, paths off its list, and bad requests', async () => {
  const { send, post, port, url } = await startPreview(project());
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  for (const path of ['/', '/api/overview', '/api/events', '/api/render', '/lib/preact.js', '/nothing']) {
    for (const host of ['example.test', `example.test:${port}`, `127.0.0.1.example.test:${port}`, '127.0.0.1:1']) {
      expect((await send(path, { headers: { host } })).status, `${host}${path}`).toBe(403);
    }
    expect((await send(path, { setHost: false })).status).toBe(403);
  }
  expect((await send('/api/overview', { headers: { host: `localhost:${port}` } })).status).toBe(200);

  for (const headers of [{ origin: 'http://example.test' }, { origin: 'null' }, { 'sec-fetch-site': 'same-site' }]) {
    expect((await post('/api/render', ASK, headers)).status).toBe(403);
  }
  expect((await post('/api/render', ASK, { origin: url, 'sec-fetch-site': 'same-origin' })).status).toBe(200);
  expect((await post('/api/render', ASK, { 'content-type': 'text/plain' })).status).toBe(415);

  const outside = ['/static/../../package.json', '/static/%2e%2e%2f%2e%2e%2fpackage.json', '/app/..\\..\\package.json'];
  for (const path of [...outside, '/barber.config.ts', '/%', '//', '/static/%00', '/static/', '/__proto__']) {
    expect((await send(path)).status, path).toBe(404);
  }

  const large = { ...ASK, data: ' '.repeat(2 ** 20) };
  expect((await post('/api/render', large, { connection: 'keep-alive' })).status).toBe(413);
  expect((await post('/api/render', large, { connection: 'keep-alive', 'transfer-encoding': 'chunked' })).status).toBe(
    413,
  );
  for (const body of [null, [], { token: 'receipt' }, { ...ASK, version: '1' }, { ...ASK, data: {} }]) {
    expect((await post('/api/render', body)).status).toBe(400);
  }
  expect((await post('/api/render', { ...ASK, token: 'constructor' })).status).toBe(404);
  expect((await send('/api/render')).status).toBe(405);

  const { status, headers } = await send('/lib/preact/hooks.js');
  expect(status).toBe(200);
  expect(headers['x-content-type-options']).toBe('nosniff');
  expect(headers['content-security-policy']).toMatch(/default-src 'none'; script-src 'self' 'sha256-[^' ]+';/);
});

test('names a port that is in use or is no port', async () => {
  const folder = project();
  const { port } = await startPreview(folder);
  expect(barber(folder, ['preview', '--port', port])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(`Port ${port} is already in use`),
  });
  for (const bad of ['65536', 'http']) {
    expect(barber(folder, ['preview', '--port', bad])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('0 to 65535'),
    });
  }
});

test.each(['SIGINT', 'SIGTERM'])(
  'tells of changes, needs no browser, and ends on %s with a page open',
  async (signal) => {
    const folder = project();
    const { url, child, exited } = await startPreview(folder, ['--open'], { PATH: folder });
    const events = (await fetch(`${url}/api/events`)).body.pipeThrough(new TextDecoderStream()).getReader();
    const next = async () => /"revision":(\d+)/.exec((await events.read()).value)?.[1] ?? next();
    const first = Number(await next());
    writeFiles(folder, { 'templates/receipt/v1/en-US.yaml': sms('By {{sender}}') });
    expect(Number(await next())).toBeGreaterThan(first);
    child.kill(signal);
    expect(await exited).toEqual([0, null]);
  },
);
