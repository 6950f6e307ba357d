/** A stretch of a tag's body, and where it lies in the template. */
export interface Word {
  readonly text: string;
  readonly start: number;
}

/** The separator is one character, or a pattern that matches one. */
export function splitAt({ text, start }: Word, separator: string | RegExp): Word[] {
  let next = start;
  return text.split(separator).map((piece) => {
    const word = { text: piece, start: next };
    next += piece.length + 1;
    return word;
  });
}

export function trimmed({ text, start }: Word): Word {
  const rest = text.trimStart();
  return { text: rest.trimEnd(), start: start + text.length - rest.length };
}
