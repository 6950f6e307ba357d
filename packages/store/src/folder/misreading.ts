/** Warns of a field that is valid YAML, but most likely does not say what its writer typed. */
import type { Diagnostic } from '@barbershop/core';
import { isMap, isScalar, type Scalar } from 'yaml';
import { problemAt } from './problem.js';
import { isBlock } from './scalar-offsets.js';
import { endOfLine, placeIn, startOfLine } from './text-file.js';
import { nameOf, type YamlFile, type YamlPair } from './yaml-file.js';

interface TypedField {
  readonly yaml: YamlFile;
  readonly name: string;
  readonly scalar: Scalar.Parsed;
  /** The value as it stands in the file, with its quotes or its block's header. */
  readonly typed: string;
  readonly keyIndent: number;
}

interface Misreading {
  /** In the file. */
  readonly at: number;
  readonly message: string;
  readonly hint: string;
}

/** Locating one takes a pass over the file. */
const MAX_WARNINGS = 100;
const CHECKS = [unusedAnchor, cutByComment, falseMarks, eatenByBackslash, foldedIntoSpace, bareFileName];

export function misreadingsOf(yaml: YamlFile, section = 'fields'): Diagnostic[] {
  const given = isMap(yaml.top) ? yaml.top.items.find((pair) => nameOf(pair) === section)?.value : undefined;
  const fields = given && yaml.resolve(given);
  return misreadingsAmong(yaml, isMap(fields) ? fields.items : []);
}

export function misreadingsAmong(yaml: YamlFile, pairs: readonly YamlPair[]): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  for (const pair of pairs) {
    const { key, value: scalar } = pair;
    if (!isScalar(scalar) || warnings.length >= MAX_WARNINGS) continue;
    const typed = yaml.text.slice(scalar.range[0], scalar.range[1]);
    const field = {
      yaml,
      name: nameOf(pair),
      scalar,
      typed,
      keyIndent: key.range[0] - startOfLine(yaml.text, key.range[0]),
    };
    for (const { at, message, hint } of CHECKS.flatMap((check) => check(field) ?? [])) {
      const problem = problemAt(placeIn(yaml, at), message, hint, 'syntax');
      warnings.push({ ...problem, severity: 'warning', field: nameOf(pair) });
    }
  }
  return warnings;
}

function unusedAnchor({ yaml, scalar }: TypedField): Misreading | undefined {
  if (!scalar.anchor || yaml.aliased.has(scalar)) return undefined;
  return {
    at: yaml.text.lastIndexOf(`&${scalar.anchor}`, scalar.range[0]),
    message: `YAML takes &${scalar.anchor} for an anchor, which nothing uses, and drops it from the text`,
    hint: 'quote the whole text, or remove the anchor',
  };
}

/** `#` as the word "number". */
const NUMBER_OF = /^#\s+(?:of|de|di|des|van|von)\s/;
/** `#` as a key to press or as a label, and what goes on like a message. */
const READS_ON = /^#\s+(?:(?:to|for|and|or|is|key|pour|para)\s|[\d:=]|\p{Ll}.*(?:[.!]|(?::| is| are) \d+)$)/u;
/** Not a note, a rule of dashes or an entry that is commented out. */
const HASHTAG = /^#(?!TODO|FIXME|NOTE|[\w.-]+:(?:\s|$))[\p{L}\p{N}{]/u;

function cutByComment({ yaml: { text }, scalar, typed, keyIndent }: TypedField): Misreading | undefined {
  const end = scalar.range[0] + typed.trimEnd().length;
  const ahead = /[ \t\n]*/y;
  ahead.lastIndex = end;
  const gap = ahead.exec(text)?.[0] ?? '';
  const at = end + gap.length;
  if (text[at] !== '#') return undefined;
  const comment = text.slice(at, endOfLine(text, at)).trimEnd();
  const isBelow = gap.includes('\n');
  const isAttached = !isBelow || at - startOfLine(text, at) > keyIndent;
  const cut = (hint: string): Misreading => ({
    at,
    message: 'YAML takes this # for the start of a comment, and leaves the rest of the line out of the text',
    hint: `${hint}; if it is a comment, put it above the field as "# …"`,
  });

  if (isBlock(scalar.type)) {
    const isText = HASHTAG.test(comment) || (isAttached && NUMBER_OF.test(comment));
    return isText ? cut('indent it like the lines above') : undefined;
  }
  if (!isAttached) return undefined;
  if (scalar.type === 'PLAIN') {
    // `checkPlainText` has dealt with a text that stops in mid-sentence.
    if (gap === ' ' && /[^.!?。]$/.test(typed)) return undefined;
    const isText = NUMBER_OF.test(comment) || (gap === ' ' && READS_ON.test(comment));
    return isText ? cut('quote the whole text') : undefined;
  }
  const quote = typed.charAt(0);
  const isClosedAgain = comment.endsWith(quote) && (comment.split(quote).length % 2 === 0 || HASHTAG.test(comment));
  return isClosedAgain || /^#(?:\d|\{\{)/.test(comment)
    ? cut(`the text ends at the ${quote} before it: inside quotes, write ${quote === '"' ? '\\"' : "''"}`)
    : undefined;
}

const UNSEEN = String.raw`[\p{Zs}\p{Default_Ignorable_Code_Point}]`;
const HIDDEN_MARK = new RegExp(
  String.raw`^${UNSEEN}+(?:(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|[“”„][^“”„]*[“”]|‘[^‘]*’)${UNSEEN}*$|[|>][+-]?[ \t]*\n)`,
  'su',
);
const FALSE_QUOTES = new RegExp(`^${UNSEEN}*([＂＇″ʺ‟´ʼ′])(?:(?!\\1).)*(?:\\1|["'”])${UNSEEN}*$`, 'su');
const FALSE_MARKER = new RegExp(`^${UNSEEN}*([｜＞│┃¦ǀ∣丨￨﹥›])[-+－＋]?(?:\\t|${UNSEEN})*\\n`, 'u');

function falseMarks({ scalar, typed }: TypedField): Misreading | undefined {
  if (scalar.type !== 'PLAIN') return undefined;
  const [at] = scalar.range;
  if (HIDDEN_MARK.test(typed)) {
    const message = `The text starts with the invisible character ${codeOf(typed)}, so its quotes or block marker would be sent`;
    return { at, message, hint: 'delete that character, or move it into the text' };
  }
  const quote = FALSE_QUOTES.exec(typed)?.[1];
  const mark = quote ?? FALSE_MARKER.exec(typed)?.[1];
  if (!mark) return undefined;
  return {
    at,
    message: `${mark} (${codeOf(mark)}) is no ${quote ? 'quote' : 'block marker'} to YAML, and would be sent`,
    hint: `type a plain ${quote ? '"' : '| or >'} instead, or quote the whole text if it belongs to the message`,
  };
}

/** Escapes that a message has no use for, and the common ones where they start a word or a Windows path. */
const ODD_ESCAPE = /\\[0abefvNLP_ ]|\\r(?=[a-z])|(?<=\b[CD]:)\\[nt](?=[a-z])/y;
/** YAML's writers use `\ ` to keep a space at a line's edge, and `\_` for the no-break space of typography. */
const MEANT_ESCAPE = /(?<=\n *)\\ |\\ \n|(?<=[\d}«])\\_|\\_[!?:;»%€$\d{]/y;

/** The offsets of the backslashes, in a double-quoted text, that were most likely meant to be sent. */
export function oddEscapesIn(typed: string): number[] {
  const isAt = (pattern: RegExp, index: number): boolean => {
    pattern.lastIndex = index;
    return pattern.test(typed);
  };
  const found: number[] = [];
  for (const { index } of typed.matchAll(/\\./gs)) {
    if (isAt(ODD_ESCAPE, index) && !isAt(MEANT_ESCAPE, index)) found.push(index);
  }
  return found;
}

function eatenByBackslash({ scalar, typed }: TypedField): Misreading | undefined {
  const [index] = scalar.type === 'QUOTE_DOUBLE' ? oddEscapesIn(typed) : [];
  if (index === undefined) return undefined;
  return {
    at: scalar.range[0] + index,
    message: `In double quotes "${typed.slice(index, index + 2)}" is an escape, so an invisible character is sent in its place`,
    hint: 'write \\\\ for a backslash, or use single quotes; if the character is meant, write its code, as in \\u00a0',
  };
}

/** The scripts that put no space between words, with their punctuation. */
const CJK = String.raw`\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー・、-〟！-｠`;
const UNSPACED = String.raw`[${CJK}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]`;
const WITHIN_CJK = new RegExp(`^[${CJK}]+$`, 'u');
const joinsOf = (gap: string): RegExp =>
  new RegExp(String.raw`(${UNSPACED}|\}\})${gap}(?=(${UNSPACED}|(?<!\}${gap})\{\{))`, 'gu');
const [SPACE_JOINS, LINE_JOINS] = [joinsOf(' +'), joinsOf('[ \\t]*\\n[ \\t]*')];

function foldedIntoSpace({ scalar, typed }: TypedField): Misreading | undefined {
  if (scalar.type === 'BLOCK_LITERAL' || !typed.includes('\n')) return undefined;
  // Not every line break folds: one beside a line that is indented further stays.
  const spaced = new Set([...String(scalar.value).matchAll(SPACE_JOINS)].map(([, a, b]) => `${a}${b}`));
  // A writer who sets tags or phrases apart by spaces has most likely broken the line at one.
  const usesSpaces = typed.search(SPACE_JOINS) !== -1;
  for (const { 1: before = '', 2: after, index } of typed.matchAll(LINE_JOINS)) {
    const join = `${before}${after}`;
    if (!spaced.has(join) || (usesSpaces && !WITHIN_CJK.test(join))) continue;
    return {
      at: scalar.range[0] + index + before.length,
      message: 'YAML joins these lines with a space, in a script that puts none between words',
      hint: 'write the text on one line, or under "|" to keep the line break',
    };
  }
  return undefined;
}

function bareFileName({ name, scalar }: TypedField): Misreading | undefined {
  const text = String(scalar.value);
  if (!/(?:^|\.)(?:markdown|html|mjml|text|body)$/.test(name)) return undefined;
  if (!/^[\w./-]+\.(?:md|html?|mjml|txt)$/.test(text)) return undefined;
  return {
    at: scalar.range[0],
    message: `The name "${text}" would be sent, and not the text of that file`,
    hint: `write { file: ${text} }`,
  };
}

function codeOf(text: string): string {
  return `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
