/** Markdown in a template literal is indented with the code around it, which would make it a code block. */
import type { Part } from '@barbershop/core/tools';
import { branchesOf, withBranches } from '../parts.js';

/** Takes off what every line of the author's own text is indented by. */
export function dedent(parts: readonly Part[]): readonly Part[] {
  const [first = '', ...rest] = outlineOf(parts).split('\n');
  const least = (lines: readonly string[]): number =>
    lines.reduce((width, line) => (/\S/.test(line) ? Math.min(width, line.search(/[^ \t]/)) : width), Infinity);
  // A first line that follows the backtick has no indent of its own.
  const isInset = /^[^\s]/.test(first) && !/^([-+*]|\d+[.)])\s|^(```|~~~)/.test(first);
  const width = isInset && (least(rest) >= 4 || rest.at(-1)?.match(/^[ \t]+$/)) ? least(rest) : least([first, ...rest]);
  if (width === 0 || width === Infinity) return parts;
  const indent = new RegExp(`\\n[ \\t]{1,${width}}`, 'g');
  let atStart = true;
  const strip = (list: readonly Part[]): Part[] =>
    list.map((part) => {
      if (part.kind === 'text') {
        const text = `${atStart ? '\n' : ' '}${part.text}`.replace(indent, '\n').slice(1);
        if (part.text !== '') atStart = part.text.endsWith('\n');
        return { ...part, text };
      }
      if (part.kind === 'value') atStart = false;
      const atEdge = atStart || (part.kind === 'included' && part.role === 'content' && indentOf(part).length >= width);
      const branches = branchesOf(part).map((branch) => {
        if (branch.length > 0) atStart = atEdge;
        return strip(branch);
      });
      return withBranches(part, branches);
    });
  return strip(parts);
}

/** The text with a letter for each tag that prints. A partial alone on its line has taken that line's indent. */
function outlineOf(parts: readonly Part[]): string {
  let outline = '';
  let atStart = true;
  const add = (part: Part): void => {
    if (part.kind === 'section') {
      part.branches.flat().forEach(add);
      return;
    }
    let text = part.kind === 'text' ? part.text : 'x';
    if (part.kind === 'included' && atStart) {
      const indent = indentOf(part);
      // The indent of a tag that opens content on a line of its own is gone.
      text = indent === '' && part.role === 'component' ? '\n' : `${indent}x\n`;
    }
    outline += text;
    if (text !== '') atStart = text.endsWith('\n');
  };
  parts.forEach(add);
  return outline;
}

/** The white space that a part starts with. */
export function indentOf(part: Part): string {
  const first = branchesOf(part)[0]?.[0];
  return first ? indentOf(first) : (/^[ \t]*/.exec(part.kind === 'text' ? part.text : '')?.[0] ?? '');
}
