/** Changes one entry of a YAML map in the file's text, and leaves every other character as it is. */
import { CST, isAlias, isScalar, Lexer } from 'yaml';
import { endOfLine, startOfLine } from './text-file.js';
import type { YamlMap, YamlPair } from './yaml-file.js';
import { entryText, inline, type YamlSpelling } from './yaml-spelling.js';

export function addEntry(text: string, map: YamlMap, key: string, spelling: YamlSpelling): string {
  const last = map.items.at(-1);
  const indent = indentAt(text, map.range[0]);
  const entry = entryText(inline(key), spelling, indent);
  if (!last) return spliced(text, map.range[0] + 1, map.range[0] + 1, entry);
  const end = endOfEntry(text, map, last);
  return spliced(text, end, end, map.flow ? `, ${entry}` : `\n${indent}${entry}`);
}

/** The entry's comment stays on its line. Those from within its value move above it. */
export function replaceEntry(text: string, map: YamlMap, pair: YamlPair, { head, lines }: YamlSpelling): string {
  const [start, keyEnd] = pair.key.range;
  const end = endOfEntry(text, map, pair);
  const indent = indentAt(text, start);
  const comments = commentsIn(text, start, end);
  const own = !map.flow && comments[0] && comments[0].at < endOfLine(text, start) ? comments.shift() : undefined;
  const anchor = pair.value && !isAlias(pair.value) && pair.value.anchor ? `&${pair.value.anchor} ` : '';
  const gap = own ? text.slice(text.slice(0, own.at).trimEnd().length, own.at) : '';
  const fullHead = (anchor + head + gap + (own?.text ?? '')).trimStart();
  const above = comments.map((comment) => `${comment.text}\n${indent}`).join('');
  return spliced(text, start, end, above + entryText(text.slice(start, keyEnd), { head: fullHead, lines }, indent));
}

/** The entry's comments stay behind. */
export function removeEntry(text: string, map: YamlMap, pair: YamlPair): string {
  const [start] = pair.key.range;
  const end = endOfEntry(text, map, pair);
  const indent = indentAt(text, start);
  const kept = commentsIn(text, start, end)
    .map((comment) => `${indent}${comment.text}\n`)
    .join('');
  if (map.flow)
    return spliced(text, start, end + (/^\s*, */.exec(text.slice(end))?.[0].length ?? 0), kept && kept + indent);
  return spliced(text, startOfLine(text, start), end + 1, kept);
}

function spliced(text: string, start: number, end: number, part: string): string {
  return text.slice(0, start) + part + text.slice(end);
}

function indentAt(text: string, offset: number): string {
  return ' '.repeat(offset - startOfLine(text, offset));
}

/** Outside brackets, an entry runs to the end of its last line. */
function endOfEntry(text: string, map: YamlMap, { key, value }: YamlPair): number {
  const end = (value ?? key).range[1];
  const keepsBlankLines =
    isScalar(value) && /^[|>]/.test(text.charAt(value.range[0])) && /\n[ \t]*\n$|[ \t]\n$/.test(String(value.value));
  const last = keepsBlankLines ? end - 1 : text.slice(0, end).trimEnd().length;
  return map.flow ? last : endOfLine(text, last);
}

function commentsIn(text: string, start: number, end: number): { at: number; text: string }[] {
  const comments = [];
  let at = 0;
  let isScalarText = false;
  for (const token of new Lexer().lex(text)) {
    if (at >= end) break;
    if (at >= start && !isScalarText && token.startsWith('#')) comments.push({ at, text: token });
    // The lexer's markers stand for no text.
    if (isScalarText || ![CST.SCALAR, CST.DOCUMENT, CST.FLOW_END].includes(token)) at += token.length;
    isScalarText = !isScalarText && token === CST.SCALAR;
  }
  return comments;
}
