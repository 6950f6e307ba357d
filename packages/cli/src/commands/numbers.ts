/** Reads the numbers among the flags and arguments. */
import { InvalidArgumentError } from 'commander';

/** A template's version, spelled as a number or as its folder is. */
export function parseVersion(text: string): number {
  return wholeNumber(text.replace(/^v/i, ''), Number.MAX_SAFE_INTEGER, 'a version such as 2 or v2');
}

export function parsePort(text: string): number {
  return wholeNumber(text, 65535, 'a whole number from 0 to 65535');
}

function wholeNumber(text: string, max: number, expected: string): number {
  if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
  throw new InvalidArgumentError(`Expected ${expected}.`);
}
