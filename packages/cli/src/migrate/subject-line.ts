/** Takes the subject off the top of a template: a `Subject:` line with the blocks that choose between several, or a line above a rule. */
import { COMMENT } from './partial-tags.js';

const BLOCK_TAG = String.raw`\{\{~?\s*(?:[#^/](?![>*])|else\b)(?:(?!\}\}).)*\}\}`;
const PREAMBLE = new RegExp(String.raw`^(?:\s|${COMMENT})*`);
const LEADING_TAGS = new RegExp(String.raw`^(?:\s|${BLOCK_TAG}|${COMMENT})*`);
const LABEL = /^subject[ \t]*:[ \t]*/i;
/** On a line that starts with a block, each branch has a label of its own. */
const LABEL_AFTER_TAG = new RegExp(String.raw`(${BLOCK_TAG})\s*subject[ \t]*:[ \t]*`, 'gi');

/** As in Vaultwarden: a first line without markup, and under it a comment of dashes. */
const ABOVE_RULE = /^\s*((?:[^<\s]|<(?![a-z!/]))(?:[^<\n]|<(?![a-z!/]))*)\n<!-{8,}>[ \t]*\n/i;

export function splitSubject(text: string): { subject: string; body: string } | undefined {
  const [head, line] = ABOVE_RULE.exec(text) ?? [];
  if (head && line) return { subject: line.replace(LABEL, '').trim(), body: text.slice(head.length) };
  const preamble = PREAMBLE.exec(text)?.[0] ?? '';
  const lines = text.slice(preamble.length).split('\n');
  let found: { subject: string; count: number } | undefined;
  let subject = '';
  let depth = 0;
  let hasLabel = false;
  for (const [index, line] of lines.entries()) {
    const tags = LEADING_TAGS.exec(line)?.[0] ?? '';
    const words = line.slice(tags.length);
    const isPlain = depth === 0 && tags.trim() === '';
    if ((words !== '' && !LABEL.test(words)) || (isPlain && found)) break;
    hasLabel ||= words !== '';
    const rest = words.replace(LABEL, '').trimEnd();
    subject += tags.trim() + (tags.trim() === '' ? rest : rest.replace(LABEL_AFTER_TAG, '$1'));
    depth += depthOf(line);
    if (depth > 0) continue;
    if (depth < 0 || !hasLabel) break;
    found = { subject, count: index + 1 };
    hasLabel = false;
    if (isPlain) break;
  }
  if (!found) return undefined;
  const body = lines
    .slice(found.count)
    .join('\n')
    .replace(/^(?:[ \t]*\n)+/, '');
  return { subject: found.subject, body: preamble.trim() === '' ? body : `${preamble.trim()}\n${body}` };
}

/** How many more blocks the line opens than it closes. A bare `{{^}}` is an `else`. */
function depthOf(line: string): number {
  const count = (pattern: RegExp): number => line.match(pattern)?.length ?? 0;
  return count(/\{\{~?\s*(?:#|\^(?!\s*~?\}\}))/g) - count(/\{\{~?\s*\//g);
}
