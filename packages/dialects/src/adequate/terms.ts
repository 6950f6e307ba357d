/** Reads what a tag computes: literals, dotted names, calls and pipes. */
import type { Cursor } from './cursor.js';
import type { Call, Term } from './tree.js';

const NUMBER = /-?\d*\.?\d*/y;
const ESCAPES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['n', '\n'],
  ['r', '\r'],
  ['t', '\t'],
]);

/** Also passes the white space on either side. */
export function readTerm(cursor: Cursor, depth: number = 0): Term {
  cursor.skipSpace();
  const start = cursor.at;
  let term = readOperand(cursor, depth);
  for (cursor.skipSpace(); cursor.next === '|'; cursor.skipSpace()) {
    cursor.at++;
    cursor.skipSpace();
    const name = cursor.word();
    if (name === '') cursor.expected('the name of a function');
    term = readCall(cursor, name, [term], start, depth);
  }
  // A character that starts no term is dropped, and stands for the empty name.
  if (cursor.at === start && !cursor.done) cursor.at++;
  return term;
}

function readOperand(cursor: Cursor, depth: number): Term {
  const { at: start, next } = cursor;
  if (next === '"' || next === "'") return readQuoted(cursor, next);
  if (next === '-' || next === '.' || (next >= '0' && next <= '9')) return readNumber(cursor);

  const head = cursor.word();
  let end = cursor.at;
  if (head === 'null') return { kind: 'literal', value: null, start, end };
  if (head === 'true' || head === 'false') return { kind: 'literal', value: head === 'true', start, end };
  if (head === '') cursor.expected('a name, a number or a quoted text');
  cursor.skipSpace();
  if (cursor.next === '(') return readCall(cursor, head, [], start, depth);

  const path = [head];
  while (cursor.next === '.') {
    cursor.at++;
    const name = cursor.word();
    if (name === '') cursor.expected('a name after the dot');
    path.push(name);
    end = cursor.at;
  }
  return { kind: 'name', path, slot: cursor.slots.get(head), start, end };
}

function readQuoted(cursor: Cursor, quote: string): Term {
  const { text, at: start } = cursor;
  let value = '';
  let copied = start + 1;
  for (let at = copied; at < text.length; at++) {
    if (text[at] === quote) {
      cursor.at = at + 1;
      return { kind: 'literal', value: value + text.slice(copied, at), start, end: cursor.at };
    }
    if (text[at] !== '\\') continue;
    const escaped = text.charAt(at + 1);
    value += text.slice(copied, at) + (ESCAPES.get(escaped) ?? escaped);
    at++;
    copied = at + 1;
  }
  cursor.rules.mistake('This quoted text never ends', { start, end: start + 1 }, `close it with ${quote}`);
  cursor.at = text.length;
  return { kind: 'literal', value: '', start, end: cursor.at };
}

function readNumber(cursor: Cursor): Term {
  const start = cursor.at;
  NUMBER.lastIndex = start;
  const written = NUMBER.exec(cursor.text)?.[0] ?? '';
  const end = start + written.length;
  cursor.at = end;
  const value = Number(written);
  if (!Number.isFinite(value)) cursor.rules.mistake(`Expected a name or a number, found "${written}"`, { start, end });
  return written === '-' || written === '.'
    ? { kind: 'name', path: [written], slot: undefined, start, end }
    : { kind: 'literal', value, start, end };
}

/** Starts after the function's name. `args` holds the left side of a pipe. */
function readCall(cursor: Cursor, name: string, args: Term[], start: number, depth: number): Call {
  let end = cursor.at;
  cursor.skipSpace();
  if (cursor.take('(')) {
    cursor.rules.depth(depth + 1, { start, end });
    for (cursor.skipSpace(); !endsArguments(cursor); cursor.skipSpace()) {
      args.push(readTerm(cursor, depth + 1));
      cursor.skipSpace();
      // The comma may be left out.
      cursor.take(',');
    }
    if (!cursor.take(')')) cursor.expected(`")" to close the call of "${name}"`);
    end = cursor.at;
  }
  let height = 1;
  for (const argument of args) if (argument.kind === 'call') height = Math.max(height, argument.height + 1);
  const call: Call = { kind: 'call', name, args, height, start, end };
  cursor.rules.depth(height, call);
  return call;
}

function endsArguments({ next }: Cursor): boolean {
  return next === ')' || next === '}' || next === '';
}
