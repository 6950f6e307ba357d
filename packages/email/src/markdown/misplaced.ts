/** Warns of Markdown that was written as the field `html`, where it would be sent with its marks. */
import type { ConversionContext, Part } from '@barbershop/core/tools';
import { templateIn } from '../parts.js';

/** A heading, a table's rule, bold or a link. `x` stands for a value. */
const MARKDOWN =
  /^ *#{1,6} \S|^ *(?:\| *)?:?-{2,}:? *\||\*\*[^\s*][^\n*]*\*\*(?![*\w])|\[[^\]\n[]+\]\((?:https?:|mailto:|x\))/m;

export function checkNotMarkdown(html: readonly Part[], { report }: ConversionContext): void {
  // A layout and a component have tags of their own.
  const parts = templateIn(html)?.parts ?? [];
  const written = textOf(parts);
  if (/<[a-z!/]/i.test(written) || !MARKDOWN.test(written)) return;
  const message = 'This is Markdown, and would be sent with its marks';
  report({ code: 'markup-in-text', message, hint: 'name the field "markdown"', at: parts[0] });
}

function textOf(parts: readonly Part[]): string {
  return parts
    .map((part) => {
      if (part.kind === 'section') return part.branches.map(textOf).join('');
      if (part.kind === 'included' && part.role === 'phrase') return textOf(part.parts);
      return part.kind === 'text' ? part.text : 'x';
    })
    .join('');
}
