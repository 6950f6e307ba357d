/** Turns a unit's target back into template text. */

import { brief, compareTranslation } from '@barbershop/core/tools';
import { unindentedLike } from './files/indentation.js';
import type { IncomingUnit, Inline, InlineCode } from './files/unit.js';
import type { SourceText } from './originals.js';
import { PLURAL } from './text/choices.js';
import { codesOf, type Piece, textOf } from './text/pieces.js';

export function translationOf(
  unit: IncomingUnit,
  { pieces, format, scope, locales }: SourceText,
): { text: string; problems: string[] } {
  const codes = codesOf(pieces);
  const inSource = unit.source.filter((part) => typeof part !== 'string');
  const problems: string[] = [];
  const resolve = (content: readonly Inline[], report: string[]): Piece[] =>
    content.map((part): Piece => {
      if (typeof part === 'string') return { role: 'text', text: part };
      const text = meaningOf(part, inSource, codes);
      if (text === undefined) report.push(`the translation has a code "${brief(part.id)}", which the original lacks`);
      return { role: 'value', text: text ?? '' };
    });
  const target = resolve(unit.target, problems);
  let text = textOf(format.isHtml ? withQuotesEscaped(target) : target);
  if (unit.isXml) text = withoutIndentation(text, textOf(resolve(unit.source, [])), pieces);
  if (text.includes('#-#-#-#-#')) problems.push('it holds several translations between #-#-#-#-# marks; keep one');
  if (problems.length > 0) return { text, problems };
  // A paragraph inside a section also sees that section's names.
  const known = scope.toReversed().flatMap(({ type }) => (type.kind === 'object' ? [type.fields] : []));
  const findings = compareTranslation(textOf(pieces), text, {
    ...locales,
    syntax: format.syntax,
    format: format.isMarkdown ? 'markdown' : format.isHtml ? 'html' : 'text',
    data: known.length > 0 ? Object.fromEntries(known.flatMap((fields) => Object.entries(fields))) : undefined,
  });
  return {
    text,
    problems: findings
      .filter(({ breaks }) => breaks)
      .map(({ code, message }) => `${code === 'syntax' ? 'error syntax: ' : ''}the translation ${message}`),
  };
}

/** By its own data, else by the code with its id in the file's source, else by the id that export gave. */
function meaningOf(code: InlineCode, inSource: readonly InlineCode[], codes: readonly Piece[]): string | undefined {
  const place = inSource.findIndex(({ id, isEnd }) => id === code.id && isEnd === code.isEnd);
  const twin = inSource[place];
  const named = code.label ?? twin?.label ?? '';
  // An older file may have a plural branch that is no longer exported.
  const isBranch = PLURAL.test(/^\{\{[#/](.+)\}\}$/.exec(named)?.[1] ?? '');
  const label = isBranch || codes.some(({ text }) => text === named) ? named : undefined;
  const said = code.data ?? twin?.data ?? label;
  // Pretty-printing may have put the data on a line of its own.
  if (said !== undefined) return said.replace(/^\n[ \t]*|\n[ \t]*$/g, '');
  // A tool may number and pair the codes in its own way, but it keeps the source's order.
  if (inSource.length === codes.length) return codes[place]?.text;
  return code.isEnd ? undefined : codes[Number(code.id) - 1]?.text;
}

/** A quote in the text of an `alt` would end the attribute. */
function withQuotesEscaped(pieces: readonly Piece[]): Piece[] {
  let quote: string | undefined;
  let until = 0;
  return pieces.map((piece, index) => {
    if (piece.role === 'text') {
      if (!quote || index > until) return piece;
      return { ...piece, text: piece.text.replaceAll(quote, quote === '"' ? '&quot;' : '&#39;') };
    }
    const opened = /=\s*(["'])$/.exec(piece.text)?.[1];
    if (opened) {
      quote = opened;
      until = pieces.findIndex(({ role, text }, at) => at > index && role !== 'text' && text.startsWith(opened));
    }
    return piece;
  });
}

/** Undoes pretty-printing, which shows in a source that gained line breaks or a target that starts on a new line. */
function withoutIndentation(text: string, source: string, pieces: readonly Piece[]): string {
  const original = textOf(pieces);
  const exact = original.trim().includes('\n') ? unindentedLike(text, source, original) : undefined;
  if (exact !== undefined) return exact;
  const breaks = (each: string): number => each.split('\n').length;
  const lead = /^[ \t\r\n]*/.exec(original)?.[0] ?? '';
  const indent = lead.includes('\n') ? undefined : /^[ \t]*\n([ \t]+)/.exec(text)?.[1];
  if (indent === undefined && breaks(source) <= breaks(original)) return text;
  const core = text.replace(/^[ \t\n]+/, '').replace(/(?<![ \t\n])[ \t\n]+$/, '');
  const trail = original.slice(original.trimEnd().length);
  if (original.trim().includes('\n')) return lead + core.replaceAll(`\n${indent ?? ''}`, '\n') + trail;
  const codes = codesOf(pieces).map((code) => code.text);
  const joined = core.replace(/(?<![ \t\n])[ \t]*\n[ \t\n]*/g, (run, at: number) => {
    // Beside a code, the original tells whether the break stands for a space.
    const before = codes.find((code) => core.endsWith(code, at));
    const after = codes.find((code) => core.startsWith(code, at + run.length));
    const hugsNext = before && !original.includes(`${before} `) && !original.trimEnd().endsWith(before);
    const hugsLast = after && !original.includes(` ${after}`) && !original.trimStart().startsWith(after);
    const isMark = before && /[.,]/.test(core.charAt(at + run.length));
    return hugsNext || hugsLast || isMark ? '' : ' ';
  });
  return lead + joined + trail;
}
