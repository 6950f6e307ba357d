/** The files that may be served. A request's path is only ever a key of this list, and never part of a file's name. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Asset {
  readonly type: string;
  read(): string | Buffer;
}

const PAGE = fileURLToPath(new URL('../../../page', import.meta.url));
const SCRIPT = 'text/javascript; charset=utf-8';
const TYPES: Readonly<Record<string, string>> = {
  '.js': SCRIPT,
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};
const LIBRARIES = ['preact', 'preact/hooks', 'preact/jsx-runtime'];
const IMPORT_MAP = JSON.stringify({ imports: Object.fromEntries(LIBRARIES.map((name) => [name, `/lib/${name}.js`])) });

/**
 * A `srcdoc` frame inherits this policy, so it lets an email have its inline styles and its images. Remote images
 * load over HTTPS alone, which keeps a template from calling plain HTTP services on the local network.
 */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  `script-src 'self' 'sha256-${createHash('sha256').update(IMPORT_MAP).digest('base64')}'`,
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: https:",
  'font-src data:',
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** By URL path. */
export function listAssets(): ReadonlyMap<string, Asset> {
  const page = (): string =>
    readFileSync(join(PAGE, 'static/index.html'), 'utf8').replace(
      '<!-- import map -->',
      `<script type="importmap">${IMPORT_MAP}</script>`,
    );
  return new Map<string, Asset>([
    ['/', { type: 'text/html; charset=utf-8', read: page }],
    ...assetsIn(join(PAGE, 'static'), '/static'),
    ...assetsIn(join(PAGE, 'dist'), '/app'),
    ...LIBRARIES.map((name) => [`/lib/${name}.js`, assetAt(moduleOf(name), SCRIPT)] as const),
  ]);
}

function assetsIn(folder: string, route: string): [string, Asset][] {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  return names.flatMap((name): [string, Asset][] => {
    const type = TYPES[extname(name)];
    return type ? [[`${route}/${name.replaceAll(sep, '/')}`, assetAt(join(folder, name), type)]] : [];
  });
}

function assetAt(file: string, type: string): Asset {
  return { type, read: () => readFileSync(file) };
}

function moduleOf(name: string): string {
  const require = createRequire(import.meta.url);
  const manifest = require.resolve('preact/package.json');
  return join(dirname(manifest), require(manifest).exports[name.replace('preact', '.')].import);
}
