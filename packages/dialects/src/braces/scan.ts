export interface Tag<Content> {
  readonly content: Content;
  readonly doubled: boolean;
  /** As written, with its braces. */
  readonly source: string;
  readonly start: number;
}

/**
 * Splits a template into text and tags. Braces stay text where `read` declines what they hold.
 * An escape's backslash, which is dropped, is all that lies between two adjacent texts.
 * Time is linear, since a tag holds no brace: no attempt reads past the start of the next.
 */
export function scan<Content>(text: string, read: (body: string) => Content | undefined): (string | Tag<Content>)[] {
  const pieces: (string | Tag<Content>)[] = [];
  const marks = /\\[{}]|(\{\{?)([^{}]*)(?<!\\)\}/g;
  let taken = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    const [, opening, body = ''] = mark;
    if (opening === undefined) {
      pieces.push(text.slice(taken, mark.index));
      taken = mark.index + 1;
      continue;
    }
    const doubled = opening.length === 2;
    if (doubled && text[marks.lastIndex] !== '}') continue;
    const content = read(body);
    if (content === undefined) continue;
    if (doubled) marks.lastIndex++;
    const source = text.slice(mark.index, marks.lastIndex);
    pieces.push(text.slice(taken, mark.index), { content, doubled, source, start: mark.index });
    taken = marks.lastIndex;
  }
  pieces.push(text.slice(taken));
  return pieces;
}
