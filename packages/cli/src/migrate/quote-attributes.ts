/** Puts quotes around `src={{url}}`, which the build refuses since a space in the value would start another attribute. */

const TEMPLATE_TAG = String.raw`\{\{[^{}]*\}\}`;
const QUOTED = `"(?:${TEMPLATE_TAG}|[^"])*?"|'(?:${TEMPLATE_TAG}|[^'])*?'`;
/** Two braces alone: three may bring their own quotes, and so may a block. */
const VALUE = String.raw`\{\{(?!~?\s*(?:[#^/>!&]|else\b))[^{}]*\}\}`;
const WORD = String.raw`[^\s"'<>{}]*`;
const BARE = String.raw`(?<=\s[\w-]+=)(?:${WORD}${VALUE})+${WORD}(?=[\s>])`;
const PIECE = new RegExp(`(?<bare>${BARE})|${TEMPLATE_TAG}|(?<==\\s*)(?:${QUOTED})|(?<end>>)`, 'g');
const OPENING = new RegExp(String.raw`<!--[^]*?-->|<(script|style)\b[^]*?</\1|${TEMPLATE_TAG}|(?<tag><[a-z])`, 'gi');

export function withQuotedAttributes(html: string): string {
  let [quoted, copied] = ['', 0];
  for (let found = next(OPENING, html, 0); found; ) {
    let at = found.index + found[0].length;
    for (let piece = found.groups?.tag ? next(PIECE, html, at) : null; piece; piece = next(PIECE, html, at)) {
      at = piece.index + piece[0].length;
      if (piece.groups?.end) break;
      if (!piece.groups?.bare) continue;
      // The slash of `<img src={{url}}/>` is meant to close the tag.
      const value = html[at] === '>' ? piece[0].replace(/(?<=\})\/$/, '') : piece[0];
      quoted += `${html.slice(copied, piece.index)}"${value}"`;
      copied = piece.index + value.length;
    }
    found = next(OPENING, html, at);
  }
  return quoted + html.slice(copied);
}

function next(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}
