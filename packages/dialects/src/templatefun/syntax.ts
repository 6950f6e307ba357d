import { checkDepth, type Node, type Syntax, syntaxError } from '@barbershop/core/syntax';
import { nameAt, output, scanWithinLimits, textNodes } from '../braces/lower.js';
import { nest, type Part } from '../braces/nest.js';
import { grammarOf } from './grammar.js';

/** Unlike the drop-in, which would drop them, this keeps the blocks of CSS and JSON as text. */
const grammar = /* @__PURE__ */ grammarOf(/^\s*$|^\.|[^\p{L}\p{M}\p{N}_$@. -]/u);

/** A section repeats for a list, with line breaks between its items, and is shown once for any other truthy value. */
export const syntax: Syntax = {
  name: 'templatefun',
  parse(text) {
    const parts = nest(text.length, scanWithinLimits(text, grammar), {
      unopened({ content: { name }, start, end }) {
        const hint = `open it with {${name}}, and close inner sections first`;
        throw syntaxError(`{/${name}} closes no section`, text, { start, end }, hint);
      },
      depth: (depth, { start, end }) => checkDepth(depth, text, { start, end }),
    });
    return lower(parts, text);
  },
};

function lower(parts: readonly Part[], text: string): Node[] {
  return parts.flatMap((part): Node | Node[] => {
    if (part.kind === 'text') return textNodes(text, part.span, false);
    const { content, start, end } = part.tag;
    const value = nameAt(part.tag.body.start, content.name);
    if (part.kind === 'tag') return output(value, part.tag);
    const body = lower(part.body, text);
    return { kind: 'section', value, body, otherwise: [], separator: '\n', span: { start, end } };
  });
}
