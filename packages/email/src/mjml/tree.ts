/** Reads MJML into the tree that its compiler takes as JSON. */
import { Parser } from 'htmlparser2';

export interface Element {
  readonly tagName: string;
  readonly attributes: Record<string, string | boolean>;
  children: Element[];
  content?: string;
  /** The offset in the source. MJML gives it back with each error. */
  readonly line: number;
}

/** Stands for text between elements, which MJML would drop. */
export const TEXT = '#text';

/** Their content is not MJML. */
const ENDING =
  /^mj-(?:text|button|raw|table|title|preview|style|social-element|navbar-link|accordion-(?:title|text)|carousel-image|html-attribute)$/;

/** MJML takes a few milliseconds for ten elements, and recurses. Gmail clips a message of a few hundred. */
export const MAX_ELEMENTS = 2000;
export const MAX_DEPTH = 32;

/** The nodes at the top. Undefined beyond the limits. */
export function treeOf(source: string): Element[] | undefined {
  const top: Element[] = [];
  const open: Element[] = [];
  let count = 0;
  let isOver = false;
  let base = 0;
  /** Where the content starts of the element at which the parser paused. */
  let paused: number | undefined;
  const add = (tagName: string, more: Partial<Element>): Element => {
    const element = { tagName, attributes: {}, children: [], line: base + parser.startIndex, ...more };
    (open.at(-1)?.children ?? top).push(element);
    isOver ||= ++count > MAX_ELEMENTS || open.length > MAX_DEPTH;
    if (isOver) parser.pause();
    return element;
  };
  const parser: Parser = new Parser(
    {
      onopentag(name, given) {
        const values = Object.entries(given).map(([key, value]) => [
          key,
          value === 'true' || (value !== 'false' && value),
        ]);
        const element = add(name, { attributes: Object.fromEntries(values) });
        const end = base + parser.endIndex + 1;
        if (source[end - 2] === '/') return;
        open.push(element);
        if (!ENDING.test(name)) return;
        paused = end;
        parser.pause();
      },
      ontext(content) {
        if (content.trim()) add(TEXT, { content });
      },
      oncomment: (text) => void add('mj-raw', { content: `<!--${text}-->` }),
      onclosetag() {},
    },
    { xmlMode: true, decodeEntities: false },
  );
  // Tags are closed here, since the parser starts afresh after each content and forgets what is open.
  parser.onclosetag = (start, end) => {
    const name = source.slice(base + start, base + end);
    if (open.at(-1)?.tagName === name) open.pop();
    else add(TEXT, { content: `</${name}>`, line: base + start - 2 });
    parser.startIndex = end + 1;
  };
  for (;;) {
    paused = undefined;
    parser.reset();
    parser.end(source.slice(base));
    const element = open.at(-1);
    if (isOver) return undefined;
    if (paused === undefined || !element) return top;
    const closing = new RegExp(`</${element.tagName}\\s*>|$`, 'g');
    closing.lastIndex = paused;
    base = closing.exec(source)?.index ?? source.length;
    const content = source.slice(paused, base).trim();
    if (base === source.length) element.children.push({ ...element, tagName: TEXT, children: [], content: '' });
    else if (content) element.content = content;
  }
}

export function allElements(elements: readonly Element[]): Element[] {
  return elements.flatMap((element) => [element, ...allElements(element.children)]);
}
