import { createTransport } from 'nodemailer';
import { Failure } from '../terminal/failure.js';
import { type EmailFlags, emailOf } from './email.js';
import { explain, printable, type SmtpError } from './failures.js';
import { addressOf, serverOf } from './server.js';

interface Flags extends EmailFlags {
  readonly smtp: string;
}

export async function runSend(token: string, document: string, flags: Flags): Promise<void> {
  const server = serverOf(flags.smtp);
  const email = await emailOf(token, document, flags);
  const { accepted, rejectedErrors, response } = await createTransport({ ...server })
    .sendMail(email)
    .catch((error: SmtpError) => {
      throw new Failure(explain(error, server));
    });
  const reply = printable(response ?? '', server);
  process.stdout.write(`Sent to ${accepted.join(', ')} through ${addressOf(server)}: ${reply}\n`);
  if (rejectedErrors?.length) throw new Failure(rejectedErrors.map((error) => explain(error, server)).join('\n'));
}
