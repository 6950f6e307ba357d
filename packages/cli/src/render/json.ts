import { type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';

type ParsedJson =
  | { readonly ok: true; readonly value: unknown }
  | { readonly ok: false; readonly problem: string; readonly line: number; readonly column: number };

const PROBLEMS: Readonly<Record<string, string>> = {
  InvalidSymbol: 'expected a value or a key in double quotes',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma',
  CloseBraceExpected: 'expected a closing brace',
  CloseBracketExpected: 'expected a closing bracket',
  EndOfFileExpected: 'expected nothing after the first value',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a string is not closed',
  InvalidCharacter: 'a string holds a control character that is not escaped',
  InvalidEscapeCharacter: 'a backslash in a string must be doubled',
};

/** As `JSON.parse`, but an integer beyond 2^53 becomes a bigint, and a problem quotes none of the text. */
export function parseJson(text: string): ParsedJson {
  try {
    const value: unknown = JSON.parse(text);
    return { ok: true, value: /(?:^|[\s:,[])-?\d{16}/.test(text) ? withBigints(text) : value };
  } catch {
    return explain(text);
  }
}

/** Node 20 does not show a reviver the digits. So they pass as strings, and every string gets a letter to say which it is. */
function withBigints(text: string): unknown {
  const tagged = text.replace(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|-?\d[\d.eE+-]*/g, (token, quoted, colon) => {
    if (quoted) return colon ? token : `"s${token.slice(1)}`;
    return /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"n${token}"` : token;
  });
  return JSON.parse(tagged, (_, value: unknown) => {
    if (typeof value !== 'string') return value;
    return value.startsWith('n') ? BigInt(value.slice(1)) : value.slice(1);
  });
}

/** The engine's own message quotes the data, and often names no place. */
function explain(text: string): ParsedJson {
  const errors: ParseError[] = [];
  try {
    parseTree(text, errors, { disallowComments: true });
  } catch {
    if (errors.length === 0) return { ok: false, problem: 'it is nested too deeply', line: 1, column: 1 };
  }
  const [first] = errors;
  const lines = text.slice(0, first?.offset ?? 0).split(/\r\n?|\n/);
  const problem = (first && PROBLEMS[printParseErrorCode(first.error)]) ?? 'a value is malformed';
  return { ok: false, problem, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
