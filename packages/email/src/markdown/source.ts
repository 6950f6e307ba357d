/** Writes parts as Markdown. Tags on lines of their own are kept beside the text, so that the parser never sees them. */
import type { Part } from '@barbershop/core/tools';
import type { Markers } from '../markers.js';
import { branchesOf, textPart } from '../parts.js';
import { indentOf } from './dedent.js';

type Section = Part & { kind: 'section' };

/** Where a section opens, closes or goes on to its next branch: just before that line of the text. */
export interface Edge {
  readonly marker: string;
  readonly line: number;
  readonly section: LineSection;
}

/** A section that holds whole lines. */
export interface LineSection {
  readonly part: Section;
  readonly start: number;
  end: number;
}

export interface Source {
  readonly lines: readonly string[];
  /** In the order in which they are written. */
  readonly edges: readonly Edge[];
  /** Lines that hold nothing but a component or a value of HTML. */
  readonly blocks: ReadonlySet<string>;
  /** Sections that hold the start of a block without the rest of its line. */
  readonly misplaced: readonly Part[];
}

const BLOCK_START = /^[ \t]*(#{1,6}\s|[-+*]\s|\d{1,9}[.)]\s|>|```|~~~)/;
const textIn = (part: Part | undefined): string => (part?.kind === 'text' ? part.text : '');

/** The markers before, between and after the branches. */
export function edgesOf(section: Section, markers: Markers): string[] {
  return markers.write([{ ...section, branches: section.branches.map(() => [textPart(' ')]) }]).split(' ');
}

export function writeSource(parts: readonly Part[], markers: Markers): Source {
  const lines: string[] = [];
  const edges: Edge[] = [];
  const blocks = new Set<string>();
  const misplaced: Part[] = [];
  let line = '';
  /** Whether the line holds only white space, and whether it may still turn out to start a block. */
  let isBlank = true;
  let isOpen = true;
  const add = (text: string): void => {
    for (const [index, piece] of text.split('\n').entries()) {
      if (index > 0) {
        lines.push(line);
        [line, isBlank, isOpen] = ['', true, true];
      }
      line += piece;
      if (/[^ \t]/.test(piece)) [isBlank, isOpen] = [false, false];
    }
  };

  const writeLines = (part: Section, branches: readonly (readonly Part[])[]): void => {
    const section = { part, start: lines.length, end: lines.length };
    for (const [index, marker] of edgesOf(part, markers).entries()) {
      edges.push({ marker, line: lines.length, section });
      write(branches[index] ?? [], true);
      if (!isBlank) add('\n');
      line = '';
    }
    section.end = lines.length;
  };

  const writeInline = (part: Section): void => {
    const startsLine = isOpen;
    if (startsLine && part.branches.some(([first]) => BLOCK_START.test(textIn(first)))) misplaced.push(part);
    for (const [index, marker] of edgesOf(part, markers).entries()) {
      add(marker);
      isOpen = startsLine;
      write(part.branches[index] ?? [], false);
    }
  };

  /** Gives how much of the text after the section it has used. */
  const writeSection = (part: Section, after: string, isLast: boolean): number => {
    const filled = part.branches.filter((branch) => branch.length > 0);
    const rest = /^[ \t]*\n/.exec(after)?.[0] ?? (isLast ? '' : undefined);
    const indent = line;
    if (isBlank && filled.every(endsLine)) {
      writeLines(part, part.branches);
    } else if (rest !== undefined && filled.every(([first]) => textIn(first).startsWith('\n')) && filled.length > 0) {
      // Each branch starts with its line break, which is the same as ending with it.
      add('\n');
      const turn = ([first, ...others]: readonly Part[]): Part[] =>
        first ? joined([textPart(textIn(first).slice(1)), ...others, textPart('\n')]) : [];
      writeLines(part, part.branches.map(turn));
      return rest.length;
    } else if (isBlank && rest !== undefined && !part.repeats) {
      line = '';
      const asLine = (branch: readonly Part[]): Part[] =>
        branch.length > 0 ? joined([textPart(indent), ...branch, textPart(rest)]) : [];
      writeLines(part, part.branches.map(asLine));
      return rest.length;
    } else writeInline(part);
    return 0;
  };

  const write = (list: readonly Part[], endsWithLine: boolean): void => {
    let used = 0;
    for (const [index, part] of list.entries()) {
      const after = textIn(list[index + 1]);
      if (part.kind === 'text') add(part.text.slice(used));
      used = 0;
      if (part.kind === 'section') used = writeSection(part, after, endsWithLine && index === list.length - 1);
      else if (part.kind !== 'text') {
        const marker = markers.whole(part);
        if (part.kind !== 'value' || part.type === 'html') blocks.add(marker);
        // A component alone on its line holds that line's indent, and its line break too if its text ends in one.
        const holdsBreak = isBlank && endsLine([part]) && !/^ \S/.test(after);
        if (line === '' && part.kind === 'included') add(indentOf(part));
        add(holdsBreak ? `${marker}\n` : marker);
      }
    }
  };

  write(flattened(parts), true);
  if (!isBlank) add('\n');
  return { lines, edges, blocks, misplaced };
}

function endsLine(parts: readonly Part[]): boolean {
  const last = parts.findLast((part) => part.kind !== 'text' || part.text !== '');
  if (!last || last.kind === 'value') return false;
  if (last.kind === 'text') return last.text.endsWith('\n');
  const filled = branchesOf(last).filter((branch) => branch.length > 0);
  return filled.length > 0 && filled.every(endsLine);
}

/** With phrases and partials as the text around them is. */
function flattened(parts: readonly Part[]): Part[] {
  return joined(
    parts.flatMap((part): Part[] => {
      if (part.kind === 'text') return [textPart(part.text.replace(/\r\n?/g, '\n'))];
      if (part.kind === 'section') return [{ ...part, branches: part.branches.map(flattened) }];
      return part.kind === 'included' && part.role !== 'component' ? flattened(part.parts) : [part];
    }),
  );
}

function joined(parts: readonly Part[]): Part[] {
  const result: Part[] = [];
  for (const part of parts) {
    if (part.kind !== 'text') result.push(part);
    else if (result.at(-1)?.kind === 'text') result.push(textPart(textIn(result.pop()) + part.text));
    else if (part.text !== '') result.push(part);
  }
  return result;
}
