/** How a link's target is spelled beside its label. */

export interface Spelling {
  readonly target: string;
  /** Whether a mail client would take what touches its end for a part of it. */
  readonly isUrl: boolean;
  /** Whether the label says no more than the target. */
  readonly replacesLabel: boolean;
}

const LEADS_NOWHERE = /^(?:$|#|about:|javascript:|cid:|data:)/i;
const CONTACT = /^(mailto|tel):([^?]*)(\?.)?/i;
const DIRECTION_MARKS = /[\u200e\u200f\u061c\u2066-\u2069]/g;

/** Undefined where the label is all that a reader needs. */
export function spell(href: string, shownLabel: string): Spelling | undefined {
  const isWeb = href.startsWith('http');
  if (!isWeb && LEADS_NOWHERE.test(href)) return undefined;
  const label = shownLabel.replace(DIRECTION_MARKS, '');
  const contact = isWeb ? null : CONTACT.exec(href);
  if (!contact) return { target: href, isUrl: true, replacesLabel: label === '' || names(label, href) };
  const [, scheme = '', encoded = '', query] = contact;
  const address = decoded(encoded);
  const plain = (text: string): string => (scheme.length === 3 ? text.replace(/\D/g, '') : text.toLowerCase());
  if (query) return { target: href, isUrl: true, replacesLabel: label === '' };
  if (label !== '' && plain(label) === plain(address)) return undefined;
  return address === '' ? undefined : { target: address, isUrl: false, replacesLabel: label === '' };
}

function names(label: string, href: string): boolean {
  if (!label.includes('.') && !label.includes('/')) return false;
  const bare = (url: string): string => decoded(url.trim()).replace(/^https?:\/\/|\/$/gi, '');
  return bare(label) === bare(href);
}

function decoded(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text).replace(/\p{Cc}/gu, encodeURIComponent) : text;
  } catch {
    return text;
  }
}
