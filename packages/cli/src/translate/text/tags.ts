/** Mustache text as written. The parser's tree leaves out closing tags and comments, which a translation must keep. */

export interface Token {
  readonly text: string;
  readonly tag?: Tag;
}

export interface Tag {
  /** Empty for a plain value. */
  readonly sigil: string;
  readonly name: string;
  readonly open: string;
  readonly close: string;
}

/** The tokens join to the text again. From a tag that is never closed, the rest is text. */
export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let [open, close] = ['{{', '}}'];
  let at = 0;
  for (let start = text.indexOf(open); start >= 0; start = text.indexOf(open, at)) {
    const lead = /\s*([#^/>{&=!]?)/y;
    lead.lastIndex = start + open.length;
    const sigil = lead.exec(text)?.[1] ?? '';
    const closer = sigil === '{' ? `}${close}` : close;
    const end = text.indexOf(closer, lead.lastIndex);
    if (end < 0) break;
    if (at < start) tokens.push({ text: text.slice(at, start) });
    at = end + closer.length;
    const name = text.slice(lead.lastIndex, end).trim();
    tokens.push({ text: text.slice(start, at), tag: { sigil, name, open, close } });
    if (sigil !== '=') continue;
    const [left, right] = name.replace(/=$/, '').trim().split(/\s+/);
    if (left && right) [open, close] = [left, right];
  }
  if (at < text.length) tokens.push({ text: text.slice(at) });
  return tokens;
}
