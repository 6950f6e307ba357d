/** Checks what callers pass, before the database is asked. Callers in JavaScript may pass anything. */

import type { BarbershopBuilder, TemplateRecord } from '@barbershop/core';
import { canonicalKey, isToken, isVersion } from '../keys.js';
import { StoreError } from './error.js';
import { isPlainText } from './schema.js';
import type { ChangeOptions, VersionSelector } from './store-types.js';

/** An entry of PostgreSQL's index holds about 2,700 bytes. */
const MAX_TOKEN_BYTES = 2000;

function expect(isRight: unknown, expected: string): asserts isRight {
  if (!isRight) throw new StoreError('invalid-argument', `Expected ${expected}.`);
}

/** A copy, which later changes to the caller's builder do not reach. */
export function builderOf(builder: BarbershopBuilder): BarbershopBuilder {
  expect(
    typeof builder?.copy === 'function',
    'a BarbershopBuilder to check against; a built shop gives one with newBuilder()',
  );
  return builder.copy();
}

export function recordsOf(records: Iterable<TemplateRecord>): TemplateRecord[] {
  expect(!(records instanceof Promise), 'a list of records, found a promise; await it');
  expect(typeof records === 'object' && records !== null && Symbol.iterator in records, 'a list of records');
  const list = [...records];
  const fits = (token: unknown): boolean =>
    typeof token !== 'string' || Buffer.byteLength(JSON.stringify(token)) - 2 <= MAX_TOKEN_BYTES;
  expect(
    list.every((record) => fits(record?.token)),
    `tokens of at most ${MAX_TOKEN_BYTES} bytes`,
  );
  return list;
}

/** A misspelt option is refused, since `dryrun` would else publish. */
export function optionsOf<Options extends object>(
  options: Options | undefined,
  ...names: (keyof Options & string)[]
): Partial<Options> {
  if (options === undefined) return {};
  expect(typeof options === 'object' && options !== null, 'an object of options');
  for (const name of Object.keys(options)) {
    expect(
      names.some((known) => known === name),
      `only the options ${names.join(', ')}, found "${name}"`,
    );
  }
  return { ...options };
}

export function changeOptionsOf<Options extends ChangeOptions>(
  options: Options | undefined,
  ...flags: (keyof Options & string)[]
): Partial<Options> {
  const checked = optionsOf(options, 'by', ...flags);
  expect(checked.by === undefined || isPlainText(checked.by), 'a name as "by"');
  for (const flag of flags) checkFlag(flag, checked[flag]);
  return checked;
}

export function checkFlag(name: string, value: unknown): void {
  expect(typeof (value ?? false) === 'boolean', `true or false as "${name}"`);
}

export function tokenOf(token: unknown): string {
  expect(isToken(token), 'a text as the token');
  return token;
}

/** With its locale canonical. */
export function selectorOf(selector: VersionSelector): VersionSelector {
  const token = tokenOf(selector?.token);
  const { version, locale } = selector;
  expect(isVersion(version), 'a whole number of zero or more as the version');
  if (locale === undefined) return { token, version };
  const key = canonicalKey({ token, version, locale });
  expect(key, `a locale such as en-US, found ${JSON.stringify(locale)}`);
  return key;
}
