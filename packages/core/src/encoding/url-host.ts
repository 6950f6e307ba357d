/** Holds a URL's values to the host that its template writes. Hosts are found as the URL standard finds them. */

/** A run of a URL's written text, or one value, percent-encoded. A value may be empty. */
export interface UrlPiece {
  readonly text: string;
  readonly isValue: boolean;
}

const SCHEME = String.raw`[a-z][a-z\d+.-]*:`;
const LEAD = new RegExp(String.raw`^[\0- ]*(${SCHEME})?([/\\]*)`, 'i');
const EXTRA_SLASHES = new RegExp(String.raw`^([\0- ]*(?:${SCHEME})?)[/\\][/\\\t\n\r]+`, 'i');
const ORIGIN = new RegExp(String.raw`^\s*(?:${SCHEME})?//[^/\\?#]+$`, 'i');
const PAST_HOST = new RegExp(String.raw`^\s*(?:(?:${SCHEME})?//[^/\\?#\s]+[/?#]|/?[?#]|/[\w.~-]|mailto:|cid:)`, 'i');
/** These have a host after any number of slashes. */
const ALWAYS_HOSTED = /^(?:https?|wss?|ftp):$/i;
/** Unlike `app`, `example.` and `www.example`, which a value is meant to finish. */
const WHOLE_HOST = /^(?!www\.[^.]*$)[^:]*[^.]\.[^.:]*[^.:-](?::\d+)?$|^\[.*\](?::\d+)?$/i;
/** The end of a domain, and not of a file's name. */
const DOMAIN_END = /\.[^.]+\.(?!(?:gz|js|css|html?|pdf|png|jpe?g|json)$)\p{L}{2,}(?::\d*)?$/iu;
const HOST_END = /[/\\?#]/;

export const isOrigin = (text: string): boolean => ORIGIN.test(text);

/** Whether nothing that follows this start of a URL can change its host. */
export const isPastHost = (text: string): boolean => PAST_HOST.test(text);

/** Whether written text ends a host, as `.example.com/` does. After a subdomain, no fault can follow. */
export const isDomainEnd = (text: string): boolean => /^[\w.-]+[/?#]/.test(text);

/** Whether a URL so far is a written `https://` and one value that can only be part of a host. */
export function isSubdomain(pieces: readonly UrlPiece[]): boolean {
  const start = pieces[0];
  return pieces.length === 2 && start?.text === 'https://' && !start.isValue && /^[\w.-]+$/.test(pieces[1]?.text ?? '');
}

export const withOneLeadingSlash = (url: string): string => url.replace(EXTRA_SLASHES, '$1/');

export type HostFault =
  /** A path has come to start with `//`, and is sound again with one slash. */
  { readonly kind: 'doubled-slash' } | { readonly kind: 'changed-host'; readonly piece: number };

const changedBy = (piece: number): HostFault => ({ kind: 'changed-host', piece });

export function hostFaultOf(pieces: readonly UrlPiece[]): HostFault | undefined {
  let url = '';
  const spans = pieces.map(({ text, isValue }) => {
    const start = url.length;
    url += isValue ? text : text.replace(/[\t\n\r]/g, '');
    return { start, end: url.length, isValue };
  });
  const [lead = '', scheme = '', slashes = ''] = LEAD.exec(url) ?? [];
  const alwaysHosted = ALWAYS_HOSTED.test(scheme);
  if (slashes.length < 2 && !alwaysHosted) return undefined;
  const indexAt = (offset: number): number => spans.findIndex(({ end }) => offset < end);
  const from = lead.length;

  const firstSlash = from - slashes.length;
  const opener = spans[indexAt(firstSlash)];
  if (slashes.length === 1 && opener?.start === firstSlash) return changedBy(0);
  if (opener && slashes !== '' && opener.end < from) {
    if (opener.end - firstSlash === 1) return alwaysHosted ? changedBy(0) : { kind: 'doubled-slash' };
    // Slashes of the value that stands for the host do no harm. Others follow a host that is missing.
    const next = spans[indexAt(firstSlash) + 1];
    const ownSlashes = !opener.isValue && next?.isValue && next.end > from;
    if (!ownSlashes && (alwaysHosted || scheme === '')) return changedBy(indexAt(firstSlash) + 1);
  }

  const length = url.slice(from).search(HOST_END);
  const to = length === -1 ? url.trimEnd().length : from + length;
  const hostFrom = Math.max(from, url.lastIndexOf('@', to - 1) + 1);
  const at = hostFrom > from ? spans[indexAt(hostFrom - 1)] : undefined;
  if (at?.isValue && at.start > from) return changedBy(spans.indexOf(at));

  // A value that ends the host early turns the written rest of it into a path.
  if (spans[indexAt(to)]?.isValue) {
    const texts = spans.slice(indexAt(to)).map(({ start, end, isValue }) => (isValue ? '' : url.slice(start, end)));
    const [rest = ''] = texts.join('').split(HOST_END, 1);
    if (at?.isValue !== false && rest.includes('@') && !/@\dx\b/.test(rest)) return changedBy(indexAt(to));
    if (DOMAIN_END.test(rest.slice(-256).trimEnd())) return changedBy(indexAt(to));
  }

  // A value may fill a gap in a written host, but not add to one that is whole.
  const hostTo = from + url.slice(from, to).replace(/:\d*$/, '').length;
  const index = spans.findLastIndex(({ start, isValue }) => !isValue && start < hostTo);
  const written = spans[index];
  // Nor may it put a user name before a host that is partly written.
  if (at?.isValue && at.start > firstSlash && written && written.start >= hostFrom) return changedBy(spans.indexOf(at));
  if (!written || written.end >= to) return undefined;
  // Sections and partials cut the written text into pieces.
  const runStart = spans.findLast(({ isValue }, each) => isValue && each < index)?.end ?? 0;
  const isWhole = WHOLE_HOST.test(url.slice(Math.max(hostFrom, runStart), written.end).slice(-256));
  const next = indexAt(written.end);
  return isWhole && spans[next]?.isValue ? changedBy(next) : undefined;
}
