import type { BarberFieldEncoding, Field } from '../model/document.js';
import type { EncodingDefinition } from './definition.js';
import { headerEncoding } from './header.js';
import { htmlEncoding } from './html.js';
import { jsonEncoding } from './json.js';
import { smsEncoding } from './sms.js';
import { urlEncoding } from './url.js';

/** `escape` is Mustache's own: the five characters, without regard to context. */
export type Encoding = NonNullable<Field['encoding']> | 'escape';

const DEFINITIONS: Readonly<Record<BarberFieldEncoding | 'escape', EncodingDefinition>> = {
  html: htmlEncoding,
  plaintext: { escape: 'none' },
  header: headerEncoding,
  sms: smsEncoding,
  url: urlEncoding,
  json: jsonEncoding,
  escape: { escape: 'html', raw: 'allowed' },
};

export function definitionOf(encoding: Encoding): EncodingDefinition {
  return typeof encoding === 'function' ? { escape: encoding, raw: 'warned' } : DEFINITIONS[encoding];
}
