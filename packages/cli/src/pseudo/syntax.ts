/** A syntax is given nothing but a text. So a field's text starts with a mark of its kind, and a partial's has none. */
import type { Field } from '@barbershop/core';
import type { Syntax } from '@barbershop/core/syntax';
import type { PseudoLocale } from './locales.js';
import { pseudoTree, type TextKind } from './tree.js';

const KINDS: readonly TextKind[] = ['html', 'plain', 'url', 'custom', 'json', 'phrase', 'markdown', 'markdown-phrase'];
/** Noncharacters, which Unicode sets aside for a program's own use. */
const MARKS = '\ufdd0\ufdd1\ufdd2\ufdd3\ufdd4\ufdd5\ufdd6\ufdd7';

/** `disguised` are the partials that need no more.
 * A theme keeps its parsed partials for each syntax object, so each wrapper is made once. */
export function pseudoSyntaxes(locale: PseudoLocale, disguised: ReadonlySet<string>): (syntax: Syntax) => Syntax {
  const wrappers = new WeakMap<Syntax, Syntax>();
  return (syntax) => {
    const wrapper = wrappers.get(syntax) ?? {
      name: syntax.name,
      parse(text) {
        if (disguised.has(text)) return syntax.parse(text);
        const kind = KINDS[MARKS.indexOf(text[0] ?? ' ')];
        return pseudoTree(syntax.parse(kind ? text.slice(1) : text), kind ?? 'partial', locale);
      },
    };
    wrappers.set(syntax, wrapper);
    return wrapper;
  };
}

/** A field or a phrase as {@link pseudoSyntaxes} take it. */
export function marked(text: string, kind: TextKind): string {
  return MARKS.charAt(KINDS.indexOf(kind)) + text;
}

export function kindOf(encoding: Field['encoding']): TextKind {
  if (typeof encoding === 'function') return 'custom';
  return encoding === 'html' || encoding === 'url' || encoding === 'json' ? encoding : 'plain';
}
