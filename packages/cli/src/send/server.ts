/** Reads `--smtp`. nodemailer would take any of its options from a URL, also those that run a program or log the login. */
import { unescape as decode } from 'node:querystring';
import { wrongCall } from '../terminal/failure.js';

export interface Server {
  readonly host: string;
  readonly port: number;
  readonly secure: boolean;
  readonly auth: { readonly user: string; readonly pass: string } | undefined;
  readonly requireTLS: boolean;
  readonly ignoreTLS: boolean;
  readonly name: string | undefined;
  readonly tls: { readonly rejectUnauthorized: boolean; readonly servername?: string };
  readonly dnsTimeout: number;
  readonly connectionTimeout: number;
  readonly greetingTimeout: number;
  readonly socketTimeout: number;
}

const SWITCH = { pattern: /^(true|false)$/, expected: 'true or false' };
const HOST = { pattern: /^[\w.-]+$/, expected: 'a host name' };
const TIME = { pattern: /^[1-9]\d{0,8}$/, expected: 'a number of milliseconds' };
const SETTINGS: ReadonlyMap<string, typeof SWITCH> = new Map([
  ['secure', SWITCH],
  ['requireTLS', SWITCH],
  ['ignoreTLS', SWITCH],
  ['tls.rejectUnauthorized', SWITCH],
  ['tls.servername', HOST],
  ['name', HOST],
  ['connectionTimeout', TIME],
  ['greetingTimeout', TIME],
  ['socketTimeout', TIME],
]);

/** No message quotes the URL: in a garbled one, any part may be the password. */
export function serverOf(text: string): Server {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isSound = url && /^smtps?:$/.test(url.protocol) && url.hostname && url.port !== '0';
  if (!isSound || url.pathname.length > 1 || url.hash || url.search.includes('@')) {
    throw wrongCall(
      'Expected --smtp to be a URL such as smtp://localhost:1025 or smtps://user:password@host. In a password, write / ? # as %2F %3F %23.',
    );
  }
  const settings = url.searchParams;
  for (const [key, value] of settings) {
    const setting = SETTINGS.get(key);
    if (!setting) throw wrongCall(`--smtp has an unknown setting; use only: ${[...SETTINGS.keys()].join(', ')}`);
    if (!setting.pattern.test(value)) throw wrongCall(`Expected ${key} in --smtp to be ${setting.expected}`);
  }
  const isOn = (key: string, otherwise: boolean): boolean => (settings.get(key) ?? `${otherwise}`) === 'true';
  const host = decode(url.hostname).replace(/^\[|\]$/g, '');
  const secure = isOn('secure', url.protocol === 'smtps:' || url.port === '465');
  const auth = url.username || url.password ? { user: decode(url.username), pass: decode(url.password) } : undefined;
  if (auth && !(auth.user && auth.pass))
    throw wrongCall('Expected --smtp to have both a user and a password, or neither');
  const ignoreTLS = isOn('ignoreTLS', false);
  const isLocal = /^(localhost|127(\.\d+){3}|::1)$/i.test(host);
  const servername = settings.get('tls.servername');
  const connectionTimeout = Number(settings.get('connectionTimeout') ?? 15_000);
  return {
    host,
    port: Number(url.port || (secure ? 465 : 587)),
    secure,
    auth,
    // A password does not leave the machine in the clear unless the URL says so.
    requireTLS: isOn('requireTLS', auth !== undefined && !isLocal && !ignoreTLS),
    ignoreTLS,
    name: settings.get('name') ?? undefined,
    tls: { rejectUnauthorized: isOn('tls.rejectUnauthorized', true), ...(servername ? { servername } : {}) },
    dnsTimeout: connectionTimeout,
    connectionTimeout,
    greetingTimeout: Number(settings.get('greetingTimeout') ?? 15_000),
    socketTimeout: Number(settings.get('socketTimeout') ?? 60_000),
  };
}

export function addressOf({ host, port }: Server): string {
  return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}
