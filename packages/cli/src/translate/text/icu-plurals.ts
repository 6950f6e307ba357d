/** Gives each plural of an ICU message the branches that another language needs, filled with the text of `other`. */
import type { Span, Syntax } from '@barbershop/core/syntax';
import { type Edit, rewriteText, tagsOf } from '@barbershop/core/tools';
import { categoriesOf } from './categories.js';
import { branchesNote, checkLength } from './plurals.js';
import { lookUp, type Scope } from './scope.js';

/** What a pair of braces holds. Arguments hold branches, and branches hold arguments. */
interface Group extends Span {
  readonly groups: Group[];
  end: number;
}

const PLURAL = /^\s*([^\s,]+)\s*,\s*(plural|selectordinal)\s*,/;

export function withIcuPluralsOf(
  text: string,
  syntax: Syntax,
  to: string,
  scope: Scope,
): { text: string; notes: string[] } {
  const notes = new Set<string>();
  const writeMessage = ({ start, end, groups }: Group): string => {
    const edits = groups
      .flatMap(editsOf)
      .map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    const written = rewriteText(text.slice(start, end), edits).text;
    checkLength(written.length, { to });
    return written;
  };
  const editsOf = (argument: Group): Edit[] => {
    const [, name, type] = PLURAL.exec(text.slice(argument.start, argument.end)) ?? [];
    const branches = argument.groups.map((body, index) => {
      const from = argument.groups[index - 1]?.end ?? argument.start;
      const [head = '', key] = /(=?-?[a-z]*\d*)\s*\{$/.exec(text.slice(from, body.start)) ?? [];
      return { key, start: body.start - head.length, head, end: body.end, text: writeMessage(body) };
    });
    const isInteger = name !== undefined && lookUp(scope, [name])?.type.kind === 'integer';
    const categories = name ? categoriesOf(to, type === 'selectordinal', isInteger) : new Map<string, number[]>();
    if (name) notes.add(branchesNote(name, to, categories));
    const missing = [...categories.keys()].filter((category) => !branches.some(({ key }) => key === category));
    return branches.map(({ key, start, head, end, text: body }) => {
      const added = key === 'other' ? missing.map((category) => `${category} {${body}} `).join('') : '';
      return { start, end, text: added + head + body };
    });
  };
  return { text: writeMessage(groupsOf(text, syntax)), notes: [...notes] };
}

/** The outermost plurals and selects, with their braces. */
export function icuChoicesOf(text: string, syntax: Syntax): Span[] {
  return groupsOf(text, syntax).groups.map(({ start, end }) => ({ start: start - 1, end: end + 1 }));
}

/** A brace outside the tags is quoted, and so is text. */
function groupsOf(text: string, syntax: Syntax): Group {
  const whole: Group = { start: 0, end: text.length, groups: [] };
  const open: Group[] = [];
  for (const { start, end, role } of tagsOf(text, syntax)) {
    if (role === 'value') continue;
    for (const { 0: brace, index } of text.slice(start, end).matchAll(/[{}]/g)) {
      if (brace === '{') {
        const group: Group = { start: start + index + 1, end: text.length, groups: [] };
        (open.at(-1) ?? whole).groups.push(group);
        open.push(group);
      } else {
        const group = open.pop();
        if (group) group.end = start + index;
      }
    }
  }
  return whole;
}
