/** The one email that `send` delivers and `render --eml` prints. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Document } from '@barbershop/core';
import { createTransport, type SendMailOptions } from 'nodemailer';
import addressparser from 'nodemailer/lib/addressparser';
import { withoutPasswords } from '../database/flags.js';
import { cidsIn, findImage } from '../project/images.js';
import { type MessageFlags, openRequest, renderOne } from '../render/request.js';
import { Failure, wrongCall } from '../terminal/failure.js';

export interface EmailFlags extends MessageFlags {
  readonly to?: readonly string[];
  readonly from?: string;
}

interface Mailbox {
  readonly name: string;
  readonly address: string;
}

export async function emailOf(token: string, document: string, flags: EmailFlags): Promise<SendMailOptions> {
  const to = (flags.to ?? []).flatMap((text) => mailboxesIn('--to', text));
  const [from, ...others] = flags.from === undefined ? [] : mailboxesIn('--from', flags.from);
  if (others.length > 0) throw wrongCall(`Expected one address in --from, found ${others.length + 1}`);
  const request = await openRequest(token, document, flags);
  checkIsEmail(request.barberFor(request.locale).document);
  const { subject, html, text } = await renderOne(request, flags);
  if (!html && !text)
    throw new Failure(`"${token}" gives "${document}" neither html nor text, so the email has no body`);
  return {
    from,
    to,
    subject,
    html,
    text,
    attachments: imagesOf(html ?? '', request.project.imageFolder),
    disableFileAccess: true,
    disableUrlAccess: true,
  };
}

export async function printEmail(email: SendMailOptions): Promise<void> {
  const { message } = await createTransport({ streamTransport: true, buffer: true, newline: 'windows' }).sendMail(
    email,
  );
  // `buffer` asks for a Buffer in place of a stream.
  process.stdout.write(message as Buffer);
}

function checkIsEmail({ name, fields }: Document): void {
  if ('subject' in fields && ('html' in fields || 'text' in fields)) return;
  const found = Object.keys(fields).join(', ');
  throw wrongCall(`"${name}" is not an email: expected the fields subject and html or text, found ${found}`);
}

/** nodemailer would drop what it cannot read as an address, and send to the rest. */
function mailboxesIn(flag: string, text: string): Mailbox[] {
  const mailboxes = addressparser(text, { flatten: true });
  const isSound = ({ name, address }: Mailbox): boolean =>
    /^(?:"[^"]+"|[^\s@:]+)@[^\s@]+$/.test(address) && (!name.includes('@') || text.includes('<'));
  if (mailboxes.length > 0 && mailboxes.every(isSound) && !/[\r\n]/.test(text)) return mailboxes;
  const found = withoutPasswords(JSON.stringify(text));
  const hint = text.includes(',') ? '; put a name that has a comma in double quotes' : '';
  throw wrongCall(`Expected ${flag} to be as a@example.com or "Name <a@example.com>", found ${found}${hint}`);
}

function imagesOf(html: string, folder: string | undefined): SendMailOptions['attachments'] {
  const problems: string[] = [];
  const attachments = cidsIn(html).flatMap((cid) => {
    const image = findImage(folder, cid);
    if ('file' in image) {
      const { file, type: contentType } = image;
      const content = readFileSync(file);
      return { cid, filename: basename(file), contentType, content, contentDisposition: 'inline' as const };
    }
    problems.push([image.message, image.hint].filter(Boolean).join('; '));
    return [];
  });
  if (problems.length > 0) throw new Failure(problems.join('\n'));
  return attachments;
}
