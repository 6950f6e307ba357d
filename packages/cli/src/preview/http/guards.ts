/** Keeps other sites out: any page in the user's browser can send requests to this machine. */
import type { IncomingMessage } from 'node:http';
import { HttpError } from '../http-error.js';

const MAX_BODY_MIB = 1;

/** A site that points its own name at 127.0.0.1 still sends that name. */
export function checkHost({ headersDistinct, socket: { localPort } }: IncomingMessage): void {
  const [host = '', ...others] = headersDistinct.host ?? [];
  const match = /^(?:127\.0\.0\.1|localhost)(?::(\d+))?$/i.exec(host);
  if (match && Number(match[1] ?? 80) === localPort && others.length === 0) return;
  throw new HttpError(403, `The preview answers only at http://127.0.0.1:${localPort}`);
}

/** A client that is no browser sends neither header. */
export function checkOrigin({ headers }: IncomingMessage): void {
  const { origin, host = '', 'sec-fetch-site': site = 'none' } = headers;
  const isOwn = origin === undefined || origin === `http://${host.toLowerCase()}`;
  if (!isOwn || (site !== 'none' && site !== 'same-origin')) {
    throw new HttpError(403, 'The preview answers only its own page');
  }
}

/** No form can send this type, and a script of another site would have to ask first. */
export async function readJson(request: IncomingMessage): Promise<unknown> {
  const text = await readBody(request);
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? '')) {
    throw new HttpError(415, 'Expected the content type application/json');
  }
  try {
    return JSON.parse(text);
  } catch {
    throw new HttpError(400, 'The request is not valid JSON');
  }
}

/** What comes past the cap is read and dropped: closing on a client that is still sending would lose the answer. */
function readBody(request: IncomingMessage): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const fits = (bytes: number): boolean => {
      if (bytes <= MAX_BODY_MIB * 2 ** 20) return true;
      reject(new HttpError(413, `The request is larger than ${MAX_BODY_MIB} MiB`));
      return false;
    };
    fits(Number(request.headers['content-length'] ?? 0));
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (fits(size)) chunks.push(chunk);
    });
    request.on('end', () => resolve(Buffer.concat(chunks).toString())).on('error', reject);
  });
}
