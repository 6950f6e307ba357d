/** markdown-it, with the rules that let it work around a template's tags. */
import markdownIt, { type MarkdownIt, type StateBlock, type StateCore } from 'markdown-it';
import cjkFriendly from 'markdown-it-cjk-friendly';

/** What the rules know of the template in hand. */
export type Template = {
  /** Lines after a tag that ends a paragraph. */
  readonly breaks: ReadonlySet<number>;
  /** Lines that start a new list, even after an item. */
  readonly listBreaks?: ReadonlySet<number>;
  readonly blocks: ReadonlySet<string>;
  afterBlocks?(state: StateCore): void;
  afterInlines?(state: StateCore): void;
};

/** Punctuation that is put beside a marker for the parser's eyes, where it must not be taken for a letter. */
export const GUARD = '\u2E00';

// The parser hands back, untyped, the environment that it was given.
const templateOf = (state: { readonly env: unknown }): Template => state.env as Template;
const lineOf = (state: StateBlock, line: number): string =>
  state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line] ?? 0);

/** Thrown where Markdown would give far more than was written. */
export class TooLarge extends Error {}

/** A paragraph or a cell is three, and a quote, a list or an item two. */
const MOST_TOKENS = 100_000;

function endAtTag(state: StateBlock, line: number, _end: number, silent: boolean): boolean {
  // A table fills its short rows with cells, so a small text could ask for millions.
  if (state.tokens.length > Math.min(1000 + state.src.length * 10, MOST_TOKENS)) throw new TooLarge();
  if (!silent || !templateOf(state).breaks.has(line)) return false;
  if (state.parentType !== 'table') return true;
  const startsTable = /^(?=.*\|)(?=.*-)[-|: \t]+$/.test(lineOf(state, line + 1));
  return startsTable || !lineOf(state, line).includes('|');
}

function component(state: StateBlock, line: number, _end: number, silent: boolean): boolean {
  const marker = lineOf(state, line).trimEnd();
  if (!templateOf(state).blocks.has(marker)) return false;
  if (silent) return true;
  state.line = line + 1;
  Object.assign(state.push('html_block', '', 0), { content: `${marker}\n`, map: [line, line + 1] });
  return true;
}

function create(): MarkdownIt {
  const parser = markdownIt({ html: true }).use(cjkFriendly);
  const ends = { alt: ['paragraph', 'reference', 'blockquote'] };
  parser.block.ruler.before('code', 'end_at_tag', endAtTag, ends);
  const endList = (state: StateBlock, line: number, _end: number, silent: boolean): boolean =>
    silent && templateOf(state).listBreaks?.has(line) === true;
  parser.block.ruler.before('code', 'end_list', endList, { alt: ['list'] });
  parser.block.ruler.before('code', 'component', component, ends);
  parser.core.ruler.after('block', 'after_blocks', (state) => templateOf(state).afterBlocks?.(state));
  parser.core.ruler.push('after_inlines', (state) => templateOf(state).afterInlines?.(state));
  const normalize = parser.normalizeLink.bind(parser);
  parser.normalizeLink = (url) => normalize(url.replaceAll(GUARD, ''));
  return parser;
}

let shared: MarkdownIt | undefined;

export function markdownParser(): MarkdownIt {
  shared ??= create();
  return shared;
}
