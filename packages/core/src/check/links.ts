/**
 * What counts as a link in running text. `linksIn` is sure of what it finds, since a warning rests on it.
 * `endsInLink` errs the other way, since a value that is taken for prose would break its link.
 */

export const URL_CHARACTER = '[\\w.~:/?#@!$&*+,;=%-]';
/** An SMS often leaves the scheme out. The endings are listed, since `Node.js/Deno` is no link. */
const BARE_HOST = '[a-z\\d]\\.(?:com|org|io|co|ly|me|app|cn|tw|hk|jp|kr|th|ru)/';
const WRITTEN_LINK = /* @__PURE__ */ new RegExp(`(?:https?://|\\bwww\\.|${BARE_HOST})${URL_CHARACTER}*`, 'gi');

/** The links that are written out. */
export function linksIn(text: string): RegExpExecArray[] {
  return /\/|www\./i.test(text) ? [...text.matchAll(WRITTEN_LINK)] : [];
}

/** What ends a link. Some scripts put no space after one. */
const LINK_END = /[\s<>")\u0e00-\u0eff\u3000-\u9fff\uff00-\uffef]/;
/** A scheme, `www.`, a domain with a path, or a query parameter. */
export const LINK_SIGN = /:\/\/|\bwww\.|\b(?:mailto|geo):|[a-z]\.[a-z]{2,}\/|\?[\w.[\]-]+=|^\0\/[\w-]+\//i;
/** How far back the start of a link is looked for. */
const REACH = 2048;

/** Whether a link is open at the end of a text, in which NUL stands for a value and `://` for a `t.url()`. */
export function endsInLink(text: string): boolean {
  return LINK_SIGN.test(lastWord(text));
}

export function lastWord(text: string): string {
  return text.slice(-REACH).split(LINK_END).at(-1) ?? '';
}
