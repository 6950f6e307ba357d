/** Checks the shape of a request's body. What its values mean is for the render to judge. */

import { HttpError } from '../http-error.js';
import type { CompareRequest, RenderInputs, RenderRequest } from '../protocol.js';

const MAX_LOCALES = 200;

export function renderRequestOf(body: unknown): RenderRequest {
  const isList = (value: unknown): value is string[] =>
    Array.isArray(value) && value.length <= MAX_LOCALES && value.every(isText);
  return {
    ...renderInputsOf(body),
    locales: take(body, 'locales', isList, `a list of at most ${MAX_LOCALES} tags`),
    version: isUnset(body, 'version') ? undefined : versionAt(body, 'version'),
  };
}

export function compareRequestOf(body: unknown): CompareRequest {
  const inputs = renderInputsOf(body);
  return { ...inputs, locale: textAt(body, 'locale'), from: versionAt(body, 'from'), to: versionAt(body, 'to') };
}

function renderInputsOf(body: unknown): RenderInputs {
  const [sample, data, theme, timeZone, now] = ['sample', 'data', 'theme', 'timeZone', 'now'].map((key) =>
    isUnset(body, key) ? undefined : textAt(body, key),
  );
  return { token: textAt(body, 'token'), sample, data, theme, timeZone, now };
}

function isUnset(body: unknown, key: string): boolean {
  return (Object(body)[key] ?? '') === '';
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}

function textAt(body: unknown, key: string): string {
  return take(body, key, isText, 'a text');
}

function versionAt(body: unknown, key: string): number {
  return take(body, key, (value): value is number => Number.isSafeInteger(value), 'a whole number');
}

function take<Value>(body: unknown, key: string, fits: (value: unknown) => value is Value, expected: string): Value {
  const value: unknown = Object(body)[key];
  if (fits(value)) return value;
  throw new HttpError(400, `Expected "${key}" to be ${expected}`);
}
