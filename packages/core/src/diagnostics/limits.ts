/** Stored templates are not trusted. These bounds keep any one of them to seconds and a small heap. */
export const LIMITS = {
  /** UTF-8 bytes in a field, and again in all that its partials expand to. */
  fieldBytes: 1024 * 1024,
  /** Characters in a tag other than a comment. */
  tagLength: 1000,
  /** Tags in a text; and the names, literals and calls that a field's tags hold, with those of its partials.
   * That is more than 1 MiB of plain tags. */
  parts: 250_000,
  /** Sections within sections, partials within partials, calls within calls. */
  depth: 64,
  /** Sections that a partial may open on its way down by including itself. Each takes room on the call stack. */
  recursiveSections: 512,
  /** UTF-8 bytes in a rendered document. */
  outputBytes: 16 * 1024 * 1024,
  /** Work in one render. A tag is a step; formats and functions count more. */
  steps: 10_000_000,
  /** Problems listed for one field. Each carries an excerpt and a hint, which take time to make. */
  problems: 100,
} as const;

export function utf8Length(text: string): number {
  let bytes = text.length;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    const isSurrogate = unit >= 0xd800 && unit < 0xe000;
    if (unit >= 0x80) bytes += unit < 0x800 || isSurrogate ? 1 : 2;
  }
  return bytes;
}

/** Counts bytes only where the length leaves the answer open. */
export function exceedsBytes(text: string, bytes: number): boolean {
  return text.length > bytes || (text.length * 3 > bytes && utf8Length(text) > bytes);
}
