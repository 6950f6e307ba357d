/** Reads text, tags and blocks. Every text has a tree: `Rules` decide whether a mistake ends the parse. */
import type { Span } from '@barbershop/core/syntax';
import { Cursor, type Rules } from './cursor.js';
import { readTerm } from './terms.js';
import type { Branch, Part } from './tree.js';

const [ELSE, END_IF, END_EACH] = ['{{:else}}', '{{/if}}', '{{/each}}'];
const [ELSE_IF, ELSEIF] = ['{{:else if', '{{:elseif'];
const AFTER_BRANCH = [END_IF, ELSE, ELSE_IF, ELSEIF];
const AFTER_LOOP = [END_EACH, ELSE];

export function parse(text: string, rules: Rules): Part[] {
  return readParts(new Cursor(text, rules), [], 0);
}

/** Stops before one of `enders`, which count only as they are spelt and only for the innermost block. */
function readParts(cursor: Cursor, enders: readonly string[], depth: number): Part[] {
  const { text } = cursor;
  const parts: Part[] = [];
  while (!cursor.done) {
    const start = cursor.at;
    const found = text.indexOf('{{', start);
    const isEscaped = found > start && text[found - 1] === '\\';
    const end = found === -1 ? text.length : isEscaped ? found - 1 : found;
    if (end > start) parts.push({ kind: 'text', text: text.slice(start, end), start, end });
    cursor.at = isEscaped ? found + 2 : end;
    if (isEscaped) parts.push({ kind: 'text', text: '{{', start: end, end: cursor.at });
    else if (found === -1 || enders.some((ender) => text.startsWith(ender, found))) break;
    else parts.push(readTag(cursor, depth));
  }
  return parts;
}

function readTag(cursor: Cursor, depth: number): Part {
  const { text, rules, at: start } = cursor;
  cursor.at += 2;
  cursor.skipSpace();
  const { next } = cursor;
  if (next === '#') return readBlock(cursor, start, depth + 1);
  if (next === '/' || next === ':') {
    const hint = `write ${ELSE_IF} …}}, ${ELSE}, ${END_IF} and ${END_EACH} just so, each directly inside its block`;
    rules.mistake('This tag continues or closes no open block', { start, end: cursor.at + 1 }, hint);
  }

  const raw = next === '+';
  if (raw) cursor.at++;
  const term = readTerm(cursor);
  if (raw && cursor.take('+')) cursor.skipSpace();
  if (!closeTag(cursor, start)) {
    // Whatever else the tag holds is dropped.
    const close = text.indexOf('}}', cursor.at);
    cursor.at = close === -1 ? text.length : close + 2;
  }
  return { kind: 'print', term, raw, start, end: cursor.at };
}

function closeTag(cursor: Cursor, start: number): boolean {
  cursor.skipSpace();
  cursor.rules.tag({ start: start + 2, end: cursor.at });
  if (cursor.take('}}')) return true;
  cursor.expected('"}}"');
  return false;
}

function readBlock(cursor: Cursor, start: number, depth: number): Part {
  cursor.at++;
  const keyword = cursor.word();
  const span = { start, end: cursor.at };
  if (keyword === 'if' || keyword === 'each') {
    cursor.rules.depth(depth, span);
    return keyword === 'if' ? readCondition(cursor, span, depth) : readLoop(cursor, span, depth);
  }
  cursor.rules.mistake(`Unknown block "#${keyword}"`, span, 'the blocks are #if and #each');
  closeTag(cursor, start);
  return { kind: 'text', text: `[Error: unknown #${keyword}]`, start, end: cursor.at };
}

function readCondition(cursor: Cursor, opening: Span, depth: number): Part {
  const branches: Branch[] = [];
  let { start } = opening;
  do {
    const term = readTerm(cursor);
    closeTag(cursor, start);
    const end = cursor.at;
    branches.push({ term, body: readParts(cursor, AFTER_BRANCH, depth), start, end });
    start = cursor.at;
  } while (cursor.take(ELSE_IF) || cursor.take(ELSEIF));
  return { kind: 'if', branches, otherwise: readEnding(cursor, END_IF, opening, depth) };
}

function readLoop(cursor: Cursor, opening: Span, depth: number): Part {
  const { rules, slots } = cursor;
  const { start } = opening;
  const term = readTerm(cursor);
  cursor.skipSpace();
  const hasAs = cursor.word() === 'as';
  cursor.skipSpace();
  if (!hasAs) {
    const span = { start, end: cursor.at };
    rules.mistake('Expected "as" and a name for the item', span, 'write {{#each items as item}}');
    return { kind: 'text', text: "[Error: #each missing 'as']", ...span };
  }
  const item = readLoopName(cursor, 'item');
  const index = cursor.take(',') ? readLoopName(cursor, 'index') : '';
  closeTag(cursor, start);
  const end = cursor.at;

  const slot = 2 * depth;
  const [outerItem, outerIndex] = [slots.get(item), slots.get(index)];
  slots.set(item, slot);
  if (index) slots.set(index, slot + 1);
  const body = readParts(cursor, AFTER_LOOP, depth);
  slots.set(item, outerItem).set(index, outerIndex);
  const otherwise = readEnding(cursor, END_EACH, opening, depth);
  return { kind: 'each', term, item, index, slot, body, otherwise, start, end };
}

function readLoopName(cursor: Cursor, role: string): string {
  cursor.skipSpace();
  const name = cursor.word();
  if (name === '') cursor.expected(`a name for the ${role}`);
  cursor.skipSpace();
  return name;
}

/** The `:else` of a block, if it has one, and its closing tag. */
function readEnding(cursor: Cursor, closer: string, opening: Span, depth: number): Part[] {
  const otherwise = cursor.take(ELSE) ? readParts(cursor, [closer], depth) : [];
  if (!cursor.take(closer)) cursor.rules.mistake('This block is never closed', opening, `end it with ${closer}`);
  return otherwise;
}
