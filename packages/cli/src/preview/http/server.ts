/** The routes that protocol.ts lists. Rendered text leaves only inside JSON. */
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Failure, messageOf } from '../../terminal/failure.js';
import { HttpError } from '../http-error.js';
import type { LiveProject } from '../live/live-project.js';
import type { Snapshot } from '../live/snapshot.js';
import type { Change, ErrorBody } from '../protocol.js';
import { compareVersions } from '../views/compare.js';
import { detailOf, overviewOf } from '../views/overview.js';
import { renderLocales } from '../views/render.js';
import { type Asset, CONTENT_SECURITY_POLICY, listAssets } from './assets.js';
import { checkHost, checkOrigin, readJson } from './guards.js';
import { compareRequestOf, renderRequestOf } from './requests.js';

interface PreviewServer {
  readonly url: string;
  close(): Promise<unknown>;
}

interface Route {
  readonly methods: readonly string[];
  answer(request: IncomingMessage, response: ServerResponse, query: URLSearchParams): unknown;
}

const HOST = '127.0.0.1';
const HEADERS = {
  'content-security-policy': CONTENT_SECURITY_POLICY,
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-dns-prefetch-control': 'off',
  'cache-control': 'no-store',
};

/** @throws {Failure} If the port cannot be had. */
export async function startServer(live: LiveProject, port: number): Promise<PreviewServer> {
  const routes = routesOf(live);
  // Node would answer a missing Host with 400, before the guard.
  const server = createServer({ requireHostHeader: false }, (request, response) => {
    serve(routes, request, response).catch((error: unknown) => {
      const refusal: ErrorBody = { error: messageOf(error) };
      if (response.headersSent) response.destroy();
      else sendJson(response, refusal, error instanceof HttpError ? error.status : 500);
    });
  });
  await once(server.listen(port, HOST), 'listening').catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === 'EADDRINUSE' ? 'is already in use' : `cannot be used (${error.code})`;
    throw new Failure(`Port ${port} ${reason}. Choose another with --port, or take a free one with --port 0.`);
  });
  return {
    // A server that listens on a port has an address of this kind.
    url: `http://${HOST}:${(server.address() as AddressInfo).port}`,
    close: () => new Promise((done) => server.close(done).closeAllConnections()),
  };
}

async function serve(routes: Map<string, Route>, request: IncomingMessage, response: ServerResponse): Promise<void> {
  for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
  checkHost(request);
  const [path = '', query] = (request.url ?? '').split(/\?(.*)/s);
  // A link to the page may come from anywhere.
  if (path.startsWith('/api/') || request.method === 'POST') checkOrigin(request);
  const route = routes.get(path);
  if (!route) throw new HttpError(404, 'There is nothing at this address');
  if (!route.methods.includes(request.method ?? '')) {
    response.setHeader('allow', route.methods.join(', '));
    throw new HttpError(405, `Expected ${route.methods.join(' or ')}`);
  }
  await route.answer(request, response, new URLSearchParams(query));
}

function routesOf(live: LiveProject): Map<string, Route> {
  const get = (view: (snapshot: Snapshot, query: URLSearchParams) => unknown): Route => ({
    methods: ['GET', 'HEAD'],
    answer: async (_, response, query) => sendJson(response, view(await live.current(), query)),
  });
  const post = <Body>(read: (body: unknown) => Body, view: (snapshot: Snapshot, body: Body) => unknown): Route => ({
    methods: ['POST'],
    async answer(request, response) {
      const body = read(await readJson(request));
      sendJson(response, view(await live.current(), body));
    },
  });
  const file = ({ type, read }: Asset): Route => ({
    methods: ['GET', 'HEAD'],
    answer: (_, response) => response.setHeader('content-type', type).end(read()),
  });
  return new Map<string, Route>([
    ...[...listAssets()].map(([path, asset]) => [path, file(asset)] as const),
    ['/api/overview', get(overviewOf)],
    ['/api/message', get((snapshot, query) => detailOf(snapshot, query.get('token') ?? ''))],
    ['/api/render', post(renderRequestOf, renderLocales)],
    ['/api/compare', post(compareRequestOf, compareVersions)],
    ['/api/events', { methods: ['GET'], answer: (_, response) => streamChanges(live, response) }],
  ]);
}

async function streamChanges(live: LiveProject, response: ServerResponse): Promise<void> {
  const tell = ({ revision }: Change): unknown => response.write(`data: ${JSON.stringify({ revision })}\n\n`);
  response.setHeader('content-type', 'text/event-stream').write('retry: 500\n');
  response.on('close', live.subscribe(tell));
  tell(await live.current());
}

function sendJson(response: ServerResponse, value: unknown, status: number = 200): void {
  const body = JSON.stringify(value);
  response.writeHead(status, { 'content-type': 'application/json; charset=utf-8' }).end(body);
}
