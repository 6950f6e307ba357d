import type { TemplateKey, TemplateRecord } from '@barbershop/core';
import { isVersion } from '../keys.js';
import { localeOfName, nameOfToken } from './names.js';
import { refusal } from './problem.js';

const MAX_NAME_BYTES = 255;

/** A record's identity as a path can hold it. Records may come from anywhere, so their types are not relied on. */
export function identityOfWritable(record: TemplateRecord): TemplateKey {
  const check = (isRight: unknown, expected: string, found: unknown): void => {
    if (isRight) return;
    const shown =
      typeof found === 'string' ? JSON.stringify(found.slice(0, 80)) : typeof found === 'number' ? found : typeof found;
    const subject = isName(record?.token) ? `The record "${record.token.slice(0, 80)}"` : 'A record';
    throw refusal({}, `${subject} cannot be written: expected ${expected}, found ${shown}`);
  };
  check(isObject(record), 'an object', record);
  const { token, version, targets, fields, phrases, syntax, source } = record;
  check(isName(token) && !/\p{Cs}/u.test(token), 'a text as the token', token);
  check(
    Buffer.byteLength(nameOfToken(token)) <= MAX_NAME_BYTES,
    `a token of at most ${MAX_NAME_BYTES} bytes as a folder's name`,
    token,
  );
  const locale = (isName(record.locale) && localeOfName(record.locale)) || '';
  check(locale, 'a locale such as en-US', record.locale);
  check(isVersion(version), 'a whole number of zero or more as the version', version);
  check(
    Array.isArray(targets) && targets.length > 0 && targets.every(isName),
    'one or more names as the targets',
    targets,
  );
  check(isObject(fields), 'an object of texts as the fields', fields);
  for (const [name, text] of Object.entries(fields))
    check(typeof text === 'string', `a text as the field "${name}"`, text);
  check(isObject(phrases ?? {}), 'an object of texts as the phrases', phrases);
  for (const [name, text] of Object.entries(phrases ?? {}))
    check(typeof text === 'string', `a text as the phrase "${name}"`, text);
  check(isName(syntax ?? 'mustache'), 'a name as the syntax', syntax);
  check(isObject(source ?? {}), 'an object of types as the source', source);
  return { token, locale, version };
}

function isName(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
