/** A syntax is given nothing but a text. So a field's text starts with a mark of its kind, and a partial's has none. */
import type { Field } from '@barbershop/core';
import type { Syntax } from '@barbershop/core/syntax';
import type { PseudoLocale } from './locales.js';
import { pseudoTree, type TextKind } from './tree.js';

const KINDS: readonly TextKind[] = ['html', 'plain', 'url', 'custom', 'json'];
/** Noncharacters, which Unicode sets aside for a program's own use. */
const MARKS = '\ufdd0\ufdd1\ufdd2\ufdd3\ufdd4';

/** A theme keeps its parsed partials for each syntax object, so each wrapper is made once. */
const wrappers = { 'en-XA': new WeakMap<Syntax, Syntax>(), 'ar-XB': new WeakMap<Syntax, Syntax>() };

export function pseudoSyntax(syntax: Syntax, locale: PseudoLocale): Syntax {
  const wrapper = wrappers[locale].get(syntax) ?? {
    name: syntax.name,
    parse(text) {
      const kind = KINDS[MARKS.indexOf(text[0] ?? ' ')];
      return pseudoTree(syntax.parse(kind ? text.slice(1) : text), kind ?? 'partial', locale);
    },
  };
  wrappers[locale].set(syntax, wrapper);
  return wrapper;
}

/** A field's text as {@link pseudoSyntax} takes it. */
export function marked(text: string, encoding: Field['encoding']): string {
  return MARKS.charAt(KINDS.indexOf(kindOf(encoding))) + text;
}

function kindOf(encoding: Field['encoding']): TextKind {
  if (typeof encoding === 'function') return 'custom';
  return encoding === 'html' || encoding === 'url' || encoding === 'json' ? encoding : 'plain';
}
