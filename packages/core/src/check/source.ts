import type { Details } from '../diagnostics/diagnostic.js';
import { locate, type Span } from '../diagnostics/location.js';
import { type ParseError, parse } from '../syntax/parse.js';
import type { Node, Syntax } from '../syntax/tree.js';

/** The text of a field, a partial or a layout. It is parsed once, however many templates and targets use it. */
export class Source {
  #tree: readonly Node[] | ParseError | undefined;
  #indented: Map<string, Source> | undefined;

  constructor(
    readonly text: string,
    readonly syntax: Syntax,
    /** How a message names it. Empty for a template's own field. */
    readonly label: string = '',
    readonly place: (span: Span) => Details = (span) => locate(text, span),
  ) {}

  get tree(): readonly Node[] | ParseError {
    this.#tree ??= parse(this.syntax, this.text);
    return this.#tree;
  }

  /** The length that `indented` would give, to be checked first. */
  lengthIndented(indent: string): number {
    return this.text.length + (indent === '' ? 0 : indent.length * countLines(this.text));
  }

  /** As a standalone partial tag asks. Problems are still located in the text as it was written. */
  indented(indent: string): Source {
    if (indent === '') return this;
    this.#indented ??= new Map();
    const known = this.#indented.get(indent);
    if (known) return known;
    const text = this.text.replace(LINE_START, () => indent);
    const original = (offset: number): number => offset - indent.length * countLines(text.slice(0, offset + 1));
    const source = new Source(text, this.syntax, this.label, ({ start, end }) =>
      this.place({ start: Math.max(0, original(start)), end: original(end) }),
    );
    this.#indented.set(indent, source);
    return source;
  }
}

/** Of a line that is not empty. */
const LINE_START = /(?<=^|\n)(?=[^\r\n])/g;

function countLines(text: string): number {
  return text.match(LINE_START)?.length ?? 0;
}
