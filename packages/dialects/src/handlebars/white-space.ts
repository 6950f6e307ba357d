/**
 * Takes out the white space that `~` asks for, and the lines on which a tag without output stands alone.
 * In an `else if` chain and in `{{^x}}…{{else}}`, Handlebars 4.7 does not always trim the text beside the tag.
 * Templates were tuned against what it prints, so its choices are kept.
 */
import { Margins } from './margins.js';
import { continuesChain, opensBlock, type Tag, type Token } from './scan.js';

interface Trimmed {
  readonly tokens: readonly Token[];
  /** Of each partial that stands alone. */
  readonly indents: ReadonlyMap<Tag, string>;
  /** The end of the line that such a partial took. A phrase or a component gets it back. */
  readonly lineBreaks: ReadonlyMap<Tag, string>;
}

interface PlacedTag extends Pick<Tag, 'kind' | 'trimsBefore' | 'trimsAfter'> {
  readonly at: number;
  readonly chains: boolean;
}

/** The tags on either side of one part of a block. */
interface Branch {
  readonly from: PlacedTag;
  readonly to: PlacedTag;
}

export function trimWhiteSpace(text: string, tokens: readonly Token[]): Trimmed {
  const margins = new Margins(text, tokens);
  const indents = new Map<Tag, string>();
  const lineBreaks = new Map<Tag, string>();
  const blocks: PlacedTag[][] = [];
  for (const [at, tag] of tokens.entries()) {
    if (!('content' in tag)) continue;
    const { kind, trimsBefore, trimsAfter } = tag;
    const placed = { kind, trimsBefore, trimsAfter, at, chains: kind === 'else' && continuesChain(text, tag) };
    if (opensBlock(tag)) blocks.push([placed]);
    else if (kind === 'else') blocks.at(-1)?.push(placed);
    else if (kind === 'close') trimBlock(blocks.pop() ?? [], placed, margins);
    else {
      if (trimsAfter) margins.trimAfter(at, 'all');
      if (trimsBefore) margins.trimBefore(at, 'all');
      if (kind === 'value' || kind === 'raw' || !margins.startsLine(at) || !margins.endsLine(at)) continue;
      const lineBreak = kind === 'partial' && !trimsAfter && margins.lineBreakAfter(at);
      if (lineBreak) lineBreaks.set(tag, lineBreak);
      margins.trimAfter(at, 'line');
      if (margins.trimBefore(at, 'line') && kind === 'partial') indents.set(tag, margins.indentOf(at));
    }
  }
  return {
    tokens: tokens.map((token, at) =>
      'content' in token ? token : { kind: token.kind, span: margins.spans[at] ?? token.span },
    ),
    indents,
    lineBreaks,
  };
}

function trimBlock(tags: readonly PlacedTag[], close: PlacedTag, margins: Margins): void {
  const branches = tags.map((from, index): Branch => ({ from, to: tags[index + 1] ?? close }));
  const [first, second] = branches;
  if (!first) return;
  for (const [index, branch] of [...branches.entries()].reverse()) {
    // From the second `else if` on, a link's own tag stands in for the closing one.
    if (branch.from.chains)
      trimLink(branch, branches[index + 1], branch.from, index === 1 ? close : branch.from, margins);
  }
  const open = first.from;
  // The branch for a truthy value counts as the first, wherever it is written.
  const [main, other] = open.kind === 'inverse' && second && !second.from.chains ? [second, first] : [first, second];
  trimLink(main, other, open, close, margins, second?.from);

  if (close.trimsAfter) margins.trimAfter(close.at, 'all');
  if (open.trimsBefore) margins.trimBefore(open.at, 'all');
  if (margins.startsLine(open.at) && margins.endsLine(main.from.at)) {
    margins.trimAfter(main.from.at, 'line');
    margins.trimBefore(open.at, 'line');
  }
  const last = other ?? main;
  if (margins.startsLine(last.to.at) && margins.endsLine(close.at)) {
    margins.trimAfter(close.at, 'line');
    if (!last.from.chains) margins.trimBefore(last.to.at, 'line');
  }
}

/** Trims within one condition's branch and the branch after it. */
function trimLink(
  main: Branch,
  other: Branch | undefined,
  open: PlacedTag,
  close: PlacedTag,
  margins: Margins,
  turn: PlacedTag | undefined = other?.from,
): void {
  if (open.trimsAfter) margins.trimAfter(main.from.at, 'all');
  if (close.trimsBefore) margins.trimBefore((other ?? main).to.at, 'all');
  if (!other) return;
  if (turn?.trimsBefore) margins.trimBefore(main.to.at, 'all');
  if (turn?.trimsAfter) margins.trimAfter(other.from.at, 'all');
  if (margins.startsLine(main.to.at) && margins.endsLine(other.from.at)) {
    margins.trimBefore(main.to.at, 'line');
    margins.trimAfter(other.from.at, 'line');
  }
}
