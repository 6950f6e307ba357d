/** Whether a selector matches an element for all data, for some or for none. The usual engines know only yes and no. */
import type { AttributeSelector, PseudoSelector, Selector as Token } from 'css-what';
import type { Spend } from './budget.js';
import { ANY, type MarkedText } from './marked-text.js';
import { siblingsOf } from './siblings.js';
import type { Attribute, Element } from './tree.js';

/** The lesser of two is their "and", the greater their "or". */
export const [NEVER, MAYBE, ALWAYS] = [0, 0.5, 1];

const POSITION = /^(first|last|only|nth|nth-last)-(child|of-type)$/;
const agreed = (answers: readonly number[]): number =>
  answers.every((each) => each === answers[0]) ? (answers[0] ?? NEVER) : MAYBE;
const isIrregular = (element: Element | undefined): boolean =>
  element !== undefined && (element.isLoose || element.loose.length > 0);

export class Matcher {
  readonly #source: MarkedText;
  readonly #spend: Spend;
  readonly #variants = new Map<Attribute, readonly string[]>();

  constructor(source: MarkedText, spend: Spend) {
    this.#source = source;
    this.#spend = spend;
  }

  /** Of the tokens before `end`. */
  match(tokens: readonly Token[], element: Element, end = tokens.length): number {
    this.#spend();
    if (element.name === '' || end === 0) return MAYBE;
    let answer = ALWAYS;
    for (let at = end - 1; at >= 0 && answer !== NEVER; at--) {
      const token = tokens[at];
      if (!token || token.type === 'universal') continue;
      if (token.type === 'tag') answer = token.name.toLowerCase() === element.name ? answer : NEVER;
      else if (token.type === 'attribute') answer = Math.min(answer, this.#attribute(token, element));
      else if (token.type === 'pseudo') answer = Math.min(answer, this.#pseudo(token, element));
      else if (token.type === 'pseudo-element') return NEVER;
      else
        return Math.min(
          answer,
          this.#related(token.type, element, (other) => this.match(tokens, other, at)),
        );
    }
    return answer;
  }

  #related(combinator: string, element: Element, match: (other: Element) => number): number {
    const { parent } = element;
    const best = (all: readonly Element[]): number => all.reduce((most, each) => Math.max(most, match(each)), NEVER);
    if (!parent) return NEVER;
    if (combinator === 'child' && !isIrregular(parent)) return match(parent);
    if (combinator === 'child' || combinator === 'descendant') {
      let answer = NEVER;
      for (let at: Element | undefined = parent; at && answer !== ALWAYS; at = at.parent) {
        answer = Math.max(answer, Math.min(match(at), at.isLoose ? MAYBE : ALWAYS), Math.min(best(at.loose), MAYBE));
      }
      return combinator === 'child' ? Math.min(answer, MAYBE) : answer;
    }
    if (isIrregular(parent) || (combinator !== 'adjacent' && combinator !== 'sibling')) return MAYBE;
    const { sure, possible } = siblingsOf(element, -1, combinator === 'adjacent', this.#spend);
    if (combinator === 'sibling') return Math.max(best(sure), Math.min(best(possible), MAYBE));
    return agreed([best(sure), ...possible.map(match)]);
  }

  #attribute(token: AttributeSelector, element: Element): number {
    const attribute = element.tag?.attributes.get(token.name.toLowerCase());
    if (!attribute) return NEVER;
    const variants = this.#variants.get(attribute) ?? this.#source.variants(attribute.value);
    this.#variants.set(attribute, variants);
    this.#spend(variants.length * (attribute.value.length >> 5));
    const answer = agreed(variants.map((value) => matchValue(token, value)));
    return attribute.isOptional ? Math.min(answer, MAYBE) : answer;
  }

  #pseudo({ name, data }: PseudoSelector, element: Element): number {
    if (Array.isArray(data) && (name === 'not' || name === 'is' || name === 'where')) {
      const answer = data.reduce((most, tokens) => Math.max(most, this.match(tokens, element)), NEVER);
      return name === 'not' ? ALWAYS - answer : answer;
    }
    if (name === 'empty' && !isIrregular(element) && !isIrregular(element.parent))
      return { never: ALWAYS, maybe: MAYBE, always: NEVER }[element.isFilled];
    if (name === 'root') return element.parent ? NEVER : ALWAYS;
    const [, which, kind] = POSITION.exec(name) ?? [];
    if (!which || isIrregular(element.parent)) return MAYBE;
    const formula = which.startsWith('nth') ? String(data) : '1';
    const from = (step: 1 | -1): number => this.#position(element, step, kind === 'of-type', formula);
    return which === 'only' ? Math.min(from(-1), from(1)) : from(which.endsWith('last') ? 1 : -1);
  }

  #position(element: Element, step: 1 | -1, isOfType: boolean, formula: string): number {
    const plain = formula.toLowerCase().replace(/\s/g, '').replace('odd', '2n+1').replace('even', '2n');
    const terms = /^(?:([+-]?)(\d*)(n))?([+-]?\d+)?$/.exec(plain);
    if (!terms) return MAYBE;
    const [a, b] = [terms[3] ? Number(`${terms[1]}${terms[2] || 1}`) : 0, Number(terms[4] ?? 0)];
    const { sure, possible } = siblingsOf(element, step, formula === '1' && !isOfType, this.#spend);
    const counts = (other: Element): boolean => !isOfType || other.name === element.name || other.name === '';
    const least = sure.filter(counts).length + 1;
    if (possible.some(counts)) return a <= 0 && least > b ? NEVER : a === 1 && least >= b ? ALWAYS : MAYBE;
    return (a === 0 ? least === b : (least - b) % a === 0 && (least - b) / a >= 0) ? ALWAYS : NEVER;
  }
}

function matchValue({ action, value: asked, ignoreCase }: AttributeSelector, written: string): number {
  if (action === 'exists') return ALWAYS;
  // An entity is as unknown as a value.
  const known = written.includes('&') ? written.replaceAll('&amp;', '&').replace(/&#?\w+;/g, ANY) : written;
  const [value, wanted] = ignoreCase === true ? [known.toLowerCase(), asked.toLowerCase()] : [known, asked];
  if (wanted === '' && action !== 'equals') return NEVER;
  const isMatch =
    action === 'element'
      ? value.includes(wanted) && value.split(/\s+/).includes(wanted)
      : action === 'start'
        ? value.startsWith(wanted)
        : action === 'end'
          ? value.endsWith(wanted)
          : action === 'any'
            ? value.includes(wanted)
            : value === wanted || (action === 'hyphen' && value.startsWith(`${wanted}-`));
  if (isMatch) return ALWAYS;
  const unknown = value.indexOf(ANY);
  if (unknown < 0) return NEVER;
  return (action === 'start' || action === 'equals') && !wanted.startsWith(value.slice(0, unknown)) ? NEVER : MAYBE;
}
