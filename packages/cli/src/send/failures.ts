/** Says why a server did not take an email. */
import { addressOf, type Server } from './server.js';

export interface SmtpError extends Error {
  readonly code?: string | undefined;
  readonly command?: string | undefined;
  readonly response?: string | undefined;
  readonly recipient?: string | undefined;
  readonly rejectedErrors?: readonly SmtpError[] | undefined;
}

export function explain(error: SmtpError, server: Server): string {
  if (error.rejectedErrors?.length) return error.rejectedErrors.map((each) => explain(each, server)).join('\n');
  const said = printable(error.response ?? error.message, server);
  const at = addressOf(server);
  const { code, command, message, recipient } = error;
  if (code === 'EAUTH') return `${at} refused the login: ${said}`;
  if (code === 'ETIMEDOUT') {
    const hint = /greeting/i.test(message) && !server.secure ? '; if it expects TLS from the start, use smtps://' : '';
    return `${at} timed out: ${said}${hint}`;
  }
  if (error.response && code !== 'ETLS') {
    const hint = said.startsWith('530') && !server.auth ? '; to log in, write smtp://user:password@host' : '';
    if (recipient) return `${at} refused the recipient ${recipient}: ${said}${hint}`;
    if (command === 'MAIL FROM') return `${at} refused the sender: ${said}${hint}`;
    return `${at} refused the ${code === 'EMESSAGE' ? 'message' : 'session'}: ${said}${hint}`;
  }
  if (code === 'EDNS') return `The host of ${at} cannot be found: ${said}`;
  if (message.includes('ECONNREFUSED')) return `${at} refused the connection (ECONNREFUSED); check the host and port`;
  if (/wrong version number|packet length too long/.test(message)) {
    return `TLS with ${at} failed: it does not speak TLS from the start; use smtp://`;
  }
  if (/certificate/i.test(message)) {
    return `TLS with ${at} failed: ${said}; to trust a certificate of your own, name its file in NODE_EXTRA_CA_CERTS`;
  }
  if (code === 'ETLS' || /\b(TLS|SSL)\b/.test(message)) return `TLS with ${at} failed: ${said}`;
  return `The connection to ${at} failed: ${said}`;
}

/** A server may echo the login, as it was typed or as it was sent. */
export function printable(text: string, { auth }: Server): string {
  const base64 = (plain: string): string => Buffer.from(plain).toString('base64').replace(/=+$/, '');
  const secrets = auth
    ? [base64(`\0${auth.user}\0${auth.pass}`), base64(auth.pass), encodeURIComponent(auth.pass), auth.pass]
    : [];
  // Replies may have been read a byte to a character.
  const forms = secrets.flatMap((secret) => [secret, Buffer.from(secret).toString('latin1')]);
  return forms
    .reduce((rest, secret) => rest.replaceAll(secret, '***'), text)
    .replace(/\p{Cc}+/gu, ' ')
    .trim();
}
