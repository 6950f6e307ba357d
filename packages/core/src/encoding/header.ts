import type { EncodingDefinition } from './definition.js';

export const headerEncoding: EncodingDefinition = { escape: 'none', finish: finishHeader };

const CONTROL = /[^ -~\u00a0-\u2027\u202a-\uffff]/;

/** A header must stay one line, or a value could add headers of its own. */
export function finishHeader(text: string): string {
  return (CONTROL.test(text) ? text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ') : text).trim();
}
