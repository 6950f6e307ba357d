/** What `html-placement.ts` knows as it follows a field. */

import { type HtmlContext, joinContexts } from '../encoding/html-context.js';
import type { Problems } from './problems.js';
import type { OpenWords } from './quoted-words.js';
import type { Place } from './typed-tree.js';

/** What is known of the output so far, whichever branches a render takes. */
export interface OutputState {
  context: HtmlContext;
  /** How the open URL may start, as far as the template's text gives it. */
  urlHeads: readonly string[];
  /** Whether it may end in a dash, so that the next text could complete a `-->`. */
  dash: boolean;
}

export interface Placement extends OutputState {
  /** The tag last met, which is blamed for what the text after it does. */
  place: Place | undefined;
  words: OpenWords;
  /** Where each partial that includes itself does so. */
  readonly recursions: Map<number, Place>;
  /** With `goesOn`, the field is rendered whatever is found. */
  readonly problems: Pick<Problems, 'add' | 'failed'> & { readonly goesOn?: true };
  /** Trying a loop's second round. Loops within are not tried again, which would take exponential time. */
  readonly inSecondRound: boolean;
}

/** Past these, a URL that holds code is still disarmed at render. */
export const URL_HEAD_LENGTH = 40;
const URL_HEADS = 8;
export const ENDS_COMMENT = /^-?!?>/;

export function outputStateOf({ context, urlHeads, dash }: OutputState): OutputState {
  return { context, urlHeads, dash };
}

export function joinOutputStates(a: OutputState, b: OutputState): OutputState | undefined {
  const context = joinContexts(a.context, b.context);
  const urlHeads = [...new Set([...a.urlHeads, ...b.urlHeads])].slice(0, URL_HEADS);
  return context && { context, urlHeads, dash: a.dash || b.dash };
}
