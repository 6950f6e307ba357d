/** Finds a template's elements and style sheets, with their offsets. */
import { QuoteType, Tokenizer } from 'htmlparser2';
import { CannotInline, type Spend } from './budget.js';
import type { MarkedText } from './marked-text.js';
import { type Attribute, type Element, type Tag, Tree } from './tree.js';

export interface Sheet {
  readonly start: number;
  readonly end: number;
  /** With its tags. */
  readonly outer: readonly [start: number, end: number];
  /** `data-inline` says that no rule is meant for what a mail client adds, or for Outlook's comments. */
  readonly isForInlining?: boolean;
  /** It applies only to some data or in some clients. */
  readonly isConditional: boolean;
  /** It must be left as it is. */
  readonly isFixed: boolean;
}

export interface Page {
  readonly elements: readonly Element[];
  readonly sheets: readonly Sheet[];
  /** The words of the tags in conditional comments, which are elements to Outlook. */
  readonly outlookWords: ReadonlySet<string>;
}

export function readHtml(source: MarkedText, spend: Spend): Page {
  const { text, marks } = source;
  const tree = new Tree(spend);
  const top = tree.branch;
  const sheets: Sheet[] = [];
  const outlookWords = new Set<string>();
  let [passed, tagStart, tagEnd, nameStart, nameEnd, valueStart, valueEnd] = [0, 0, 0, 0, 0, 0, 0];
  let name = '';
  let attributes = new Map<string, Attribute>();
  let style: { readonly tag: Tag; readonly outer: number; readonly start: number; isInSection: boolean } | undefined;
  let tagBranch = top;

  const passMarks = (end: number, isText = false): void => {
    for (let mark = marks[passed]; mark && mark.start < end; mark = marks[++passed]) {
      if (mark.last > 0) tree.edge(mark);
      else if (isText && !style && mark.part.kind === 'value' && mark.part.type === 'html') tree.addUnknown();
    }
  };
  const nameAt = (start: number, end: number): string => {
    const written = text.slice(start, end);
    if (!source.has(written)) return written.toLowerCase();
    const plain = source.withoutEdges(written);
    if (source.has(plain)) throw new CannotInline('a value in a name');
    return plain.toLowerCase();
  };
  const endTag = (end: number, isSelfClosing: boolean): void => {
    passMarks(end);
    if (tree.branch !== tagBranch) throw new CannotInline('a section holds part of a tag');
    const tag = { end: tagEnd, attributes };
    tree.open(name, tag, isSelfClosing);
    if (name === 'style') style = { tag, outer: tagStart, start: end + 1, isInSection: tree.branch !== top };
  };
  const ignore = (): void => {};

  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      ontext(start, end) {
        // Text before the first mark is in the branch that is open now.
        if (!style) tree.addText(marks[passed]?.start !== start);
        passMarks(end, true);
      },
      onopentagname(start, end) {
        passMarks(start);
        [tagStart, tagEnd, tagBranch, name, attributes] = [start - 1, end, tree.branch, nameAt(start, end), new Map()];
      },
      onattribname(start, end) {
        [nameStart, nameEnd, valueStart, valueEnd] = [start, end, -1, -1];
      },
      onattribdata(start, end) {
        if (valueStart < 0) valueStart = start;
        valueEnd = end;
      },
      onattribend(quote, end) {
        tagEnd = quote === QuoteType.NoValue ? nameEnd : end;
        passMarks(nameEnd);
        const key = nameAt(nameStart, nameEnd);
        const isOptional = tree.branch !== tagBranch || source.has(text.slice(nameStart, nameEnd));
        const first = attributes.get(key);
        if (first && !first.isOptional) return;
        // Of two that sections choose between, either may be the one, so the value is that of neither.
        const value = first ? '\0' : valueStart < 0 ? '' : text.slice(valueStart, valueEnd);
        attributes.set(key, { start: nameStart, end: tagEnd, valueStart, value, isOptional });
      },
      onopentagend: (end) => endTag(end, false),
      onselfclosingtag: (end) => endTag(end, true),
      onclosetag(start, end) {
        passMarks(start);
        tree.close(nameAt(start, end));
        if (!style) return;
        const given = (key: string): string | undefined => style?.tag.attributes.get(key)?.value.trim().toLowerCase();
        const isForAll = /^(?:all|screen|)$/.test(given('media') ?? '') && /^(?:text\/css|)$/.test(given('type') ?? '');
        const isFixed = given('data-embed') !== undefined;
        const outer = [style.outer, text.indexOf('>', end) + 1 || text.length] as const;
        const isConditional =
          isFixed || style.isInSection || !isForAll || source.has(text.slice(outer[0], style.start));
        sheets.push({
          start: style.start,
          end: start - 2,
          outer,
          isConditional,
          isFixed,
          isForInlining: given('data-inline') !== undefined,
        });
        style = undefined;
      },
      oncomment(start, end) {
        passMarks(end);
        const comment = text.slice(start, end);
        if (!comment.startsWith('[if')) return;
        for (const [tag] of comment.matchAll(/<[a-z][^<>]*/gi)) {
          for (const word of tag.split(/[\s<="']+/)) outlookWords.add(word.toLowerCase());
        }
        for (const match of comment.matchAll(/(<style[^<>]*>)([^<]*)/gi)) {
          const from = start + match.index + (match[1]?.length ?? 0);
          const to = start + match.index + match[0].length;
          const isFixed = match[1]?.includes('data-embed') ?? false;
          sheets.push({ start: from, end: to, outer: [from, to], isConditional: true, isFixed });
        }
      },
      onattribentity: ignore,
      oncdata: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(text);
  tokenizer.end();
  return { elements: tree.elements, sheets, outlookWords };
}
