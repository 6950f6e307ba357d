/** The elements of a template as a browser nests them, each with the branch that prints it. */
import { setOf, VOID } from '../html-names.js';
import { CannotInline, type Spend } from './budget.js';
import type { Branch, Mark } from './marked-text.js';

export interface Attribute {
  /** From its name to its closing quote. */
  readonly start: number;
  readonly end: number;
  readonly valueStart: number;
  readonly value: string;
  /** Whether a section may leave it out. */
  readonly isOptional: boolean;
}

export interface Tag {
  /** Where a further attribute can go. */
  readonly end: number;
  readonly attributes: ReadonlyMap<string, Attribute>;
}

export interface Element {
  /** Empty for whatever an HTML value brings. */
  readonly name: string;
  /** An element that the parser implies has none. */
  tag: Tag | undefined;
  readonly parent: Element | undefined;
  readonly index: number;
  readonly children: Element[];
  readonly branch: Branch;
  /** A section holds one of its tags and not the other, so what it contains depends on the data. */
  isLoose: boolean;
  /** The loose elements that may contain anything within this one. */
  readonly loose: Element[];
  /** For which data it holds text or an element. */
  isFilled: 'never' | 'maybe' | 'always';
}

const MAX_DEPTH = 256;
export const UNSEEN: ReadonlySet<string> = setOf('head base link meta title style script noscript template');
const ENDS_PARAGRAPH = setOf(
  'address article aside blockquote center dd details div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr li main nav ol p pre section table ul',
);
const SCOPE = setOf('table td th caption button');
const TABLE = setOf('table');
const GROUPS = setOf('tbody thead tfoot');
const CELLS = setOf('td th caption colgroup');
const TABLE_PARTS = setOf('table tbody thead tfoot tr td th caption');
const PARAGRAPH = setOf('p');
const LISTS = setOf('ul ol dl table');
/** For a start tag: the open elements that it ends, and those that it does not look past. */
const IMPLIED_ENDS = new Map<string, readonly [ReadonlySet<string>, ReadonlySet<string>]>([
  ['li', [setOf('li'), LISTS]],
  ['a', [setOf('a'), SCOPE]],
  ['option', [setOf('option'), SCOPE]],
  ['tr', [setOf('tr td th caption colgroup'), TABLE]],
  ...['dd', 'dt'].map((name) => [name, [setOf('dd dt'), LISTS]] as const),
  ...['td', 'th'].map((name) => [name, [CELLS, TABLE]] as const),
  ...[...GROUPS].map((name) => [name, [new Set([...GROUPS, ...CELLS]), TABLE]] as const),
]);

export class Tree {
  readonly elements: Element[] = [];
  branch: Branch = {};
  readonly #spend: Spend;
  readonly #html = this.#add('html', undefined, undefined);
  readonly #head = this.#add('head', undefined, this.#html);
  readonly #body = this.#add('body', undefined, this.#html);
  #current = this.#body;
  /** For each open section, the element that was open at its start, and at the end of each branch. */
  readonly #sections: { readonly start: Element; readonly ends: Element[] }[] = [];

  constructor(spend: Spend) {
    this.#spend = spend;
  }

  open(name: string, tag: Tag, isSelfClosing: boolean): void {
    if (name === 'head') return;
    if (name === 'html' || name === 'body') {
      const element = name === 'html' ? this.#html : this.#body;
      if (element.tag) throw new CannotInline(`a second ${name}`);
      element.tag = tag;
      return;
    }
    const implied = IMPLIED_ENDS.get(name);
    if (implied) this.#end(...implied);
    if (ENDS_PARAGRAPH.has(name)) this.#end(PARAGRAPH, SCOPE);
    const isCell = name === 'td' || name === 'th';
    if ((isCell || name === 'tr') && this.#current.name === 'table') this.#imply('tbody');
    if (isCell && GROUPS.has(this.#current.name)) this.#imply('tr');
    const isInHead = UNSEEN.has(name) && !this.#body.tag && this.#body.children.length === 0;
    const element = this.#add(name, tag, isInHead ? this.#head : this.#current);
    const path = this.#path(element);
    if (path.length > MAX_DEPTH) throw new CannotInline('too deep');
    const isEmpty = VOID.has(name) || (isSelfClosing && path.some((each) => each.name === 'svg'));
    if (!isEmpty && !isInHead) this.#current = element;
  }

  close(name: string): void {
    if (name === 'html' || name === 'body') return;
    for (const element of this.#path(this.#current)) {
      if (element.name === name) {
        this.#current = element.parent ?? this.#body;
        return;
      }
      if ((TABLE_PARTS.has(name) ? TABLE : SCOPE).has(element.name)) break;
    }
    // A browser makes an empty paragraph of a stray end tag.
    if (name === 'p') this.#add(name, undefined, this.#current);
  }

  addText(isSure: boolean): void {
    this.#fill(this.#current, isSure);
  }

  #fill(element: Element, isSure: boolean): void {
    if (element.isFilled !== 'always') element.isFilled = isSure && this.branch === element.branch ? 'always' : 'maybe';
  }

  addUnknown(): void {
    const { branch } = this;
    this.branch = { outer: branch, section: { repeats: true } };
    this.#add('', undefined, this.#current);
    this.branch = branch;
  }

  /** Every branch starts from the element that was open before its section. */
  edge({ part, index, last }: Mark): void {
    if (index === 0) {
      this.#sections.push({ start: this.#current, ends: [] });
      this.branch = { outer: this.branch, section: { repeats: part.kind === 'section' && part.repeats } };
      return;
    }
    const section = this.#sections.at(-1);
    if (!section) return;
    const { start, ends } = section;
    if (this.#current !== start) ends.push(this.#current);
    this.#current = index < last ? start : (ends[0] ?? start);
    this.branch = index < last ? { ...this.branch } : (this.branch.outer ?? this.branch);
    if (index < last) return;
    this.#sections.pop();
    for (const end of ends) this.#loosen(start, end);
  }

  #loosen(start: Element, end: Element): void {
    const [before, after] = [this.#path(start), this.#path(end)];
    let common = this.#body;
    while (before.length > 0 && before.at(-1) === after.at(-1)) {
      common = before.pop() ?? common;
      after.pop();
    }
    for (const element of [...before, ...after]) {
      element.isLoose = true;
      common.loose.push(element);
    }
  }

  /** What is implied within a section is implied without it too, by whichever row comes first. */
  #imply(name: string): void {
    const [{ branch }, parent] = [this, this.#current];
    this.branch = parent.branch;
    this.#current = this.#add(name, undefined, parent);
    this.branch = branch;
    for (const [place, section] of this.#sections.entries()) {
      if (section.start === parent) this.#sections[place] = { ...section, start: this.#current };
    }
  }

  #end(ended: ReadonlySet<string>, limits: ReadonlySet<string>): void {
    for (let at: Element | undefined = this.#current; at && !limits.has(at.name); at = at.parent) {
      this.#spend();
      if (ended.has(at.name)) this.#current = at.parent ?? this.#body;
    }
  }

  #path(from: Element): Element[] {
    const path: Element[] = [];
    for (let at: Element | undefined = from; at; at = at.parent) path.push(at);
    this.#spend(path.length);
    return path;
  }

  #add(name: string, tag: Tag | undefined, parent: Element | undefined): Element {
    const index = parent?.children.length ?? 0;
    const { branch } = this;
    const element: Element = {
      name,
      tag,
      parent,
      index,
      children: [],
      branch,
      isLoose: false,
      loose: [],
      isFilled: 'never',
    };
    if (parent) this.#fill(parent, true);
    parent?.children.push(element);
    this.elements.push(element);
    return element;
  }
}
