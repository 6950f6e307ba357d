import type { Document, Rendered } from '@barbershop/core';
import type { EmailFlags } from '../send/email.js';
import { colorsOf } from '../terminal/colors.js';
import { wrongCall } from '../terminal/failure.js';
import { openInput } from './input.js';
import { openRequest, renderOne } from './request.js';
import { runBatch } from './run-batch.js';

interface Flags extends EmailFlags {
  readonly batch?: string;
  readonly json?: boolean;
  readonly eml?: boolean;
}

export async function runRender(token: string, document: string, flags: Flags): Promise<void> {
  if (flags.eml) {
    const { emailOf, printEmail } = await import('../send/email.js');
    return printEmail(await emailOf(token, document, flags));
  }
  if (flags.to || flags.from !== undefined) throw wrongCall('--to and --from are for an email; add --eml');
  const request = await openRequest(token, document, flags);
  if (flags.batch !== undefined) {
    const { barberFor, options, locale } = request;
    return runBatch(await openInput('--batch', flags.batch), barberFor, { ...options, locale });
  }
  const fields = await renderOne(request, flags);
  process.stdout.write(flags.json ? `${JSON.stringify(fields)}\n` : forReading(fields));
}

/** A lone field is printed bare, so that it can be piped. */
function forReading(fields: Rendered<Document>): string {
  const { bold } = colorsOf(process.stdout);
  const entries = Object.entries(fields);
  return entries
    .filter(([, text]) => text !== undefined)
    .map(([name, text]) => (entries.length === 1 ? `${text}\n` : `${bold(`${name}:`)}\n${text}\n`))
    .join('\n');
}
