import { checkDepth, checkTagLength, type Node, type Span, type Syntax, syntaxError } from '@barbershop/core/syntax';
import type { Rules } from './cursor.js';
import { type Lowered, TermLowering } from './lower-terms.js';
import { parse } from './parse.js';
import type { Condition, Loop, Part } from './tree.js';

/**
 * The dialect for `defineDocumentTemplate({ syntax })`, or as `"adequate"` in a record after `installSyntax`.
 * What the drop-in would pass over, or print as `[Error: …]`, is a diagnostic here.
 */
export const syntax: Syntax = {
  name: 'adequate',
  parse: (text) => new Lowering(text).parts(parse(text, strictRules(text)), 0),
};

function strictRules(text: string): Rules {
  return {
    mistake(message, span, hint): never {
      throw syntaxError(message, text, span, hint);
    },
    tag: (content) => checkTagLength(text, content),
    depth: (depth, span) => checkDepth(depth, text, span),
  };
}

const spanOf = ({ start, end }: Span): Span => ({ start, end });

class Lowering {
  private readonly terms: TermLowering;

  constructor(private readonly text: string) {
    this.terms = new TermLowering(text);
  }

  parts(parts: readonly Part[], depth: number): Node[] {
    return parts.flatMap((part) => this.part(part, depth));
  }

  private part(part: Part, depth: number): Node | Node[] {
    switch (part.kind) {
      case 'text':
        return { kind: 'text', text: part.text, span: spanOf(part) };
      case 'print':
        return this.print(this.terms.value(part.term), part.raw, spanOf(part), depth);
      case 'if':
        return this.condition(part, 0, depth);
      case 'each':
        return this.loop(part, depth + 1);
    }
  }

  private print(value: Lowered, raw: boolean, span: Span, depth: number): Node {
    if (value.kind !== 'choice') return { kind: 'output', value, raw, span };
    checkDepth(depth + 1, this.text, span);
    const branch = (chosen: Lowered): Node[] => [this.print(chosen, raw, span, depth + 1)];
    const [body, otherwise] = [branch(value.holds), branch(value.fails)];
    return { kind: 'section', mode: 'if', value: value.test, body, otherwise, span };
  }

  /** Each `:else if` is a section within the one before. */
  private condition(condition: Condition, from: number, depth: number): Node[] {
    const branch = condition.branches[from];
    if (!branch) return this.parts(condition.otherwise, depth);
    checkDepth(depth + 1, this.text, spanOf(branch));
    const value = this.terms.truth(branch.term);
    const body = this.parts(branch.body, depth + 1);
    const otherwise = this.condition(condition, from + 1, depth + 1);
    return [{ kind: 'section', mode: 'if', value, body, otherwise, span: spanOf(branch) }];
  }

  private loop(loop: Loop, depth: number): Node {
    const { term, item, index } = loop;
    const value = this.terms.value(term);
    if (value.kind === 'choice') {
      // The body would have to be in the tree twice, and translators would get its text twice.
      const hint = 'loop over the first list, and over the second in its {{:else}}';
      throw syntaxError('#each cannot choose its list with and, or or default', this.text, spanOf(term), hint);
    }
    return {
      kind: 'section',
      mode: 'each',
      // Where both have one name, it means the index.
      aliases: index === '' ? [item] : [item === index ? '' : item, index],
      value,
      body: this.parts(loop.body, depth),
      otherwise: this.parts(loop.otherwise, depth),
      span: spanOf(loop),
    };
  }
}
