import { lazy, memoize } from '../cache/memoize.js';
import type { Details, DiagnosticCode } from '../diagnostics/diagnostic.js';
import { countUpTo, lineStartsOf, locateByLines, type Span } from '../diagnostics/location.js';
import { ParseError, parse } from '../syntax/parse.js';
import type { Node, Syntax } from '../syntax/tree.js';
import { type IgnoredName, ignoredNamesIn } from './ignore-comments.js';

/** The text of a field, a partial or a layout. It is parsed once, however many templates and targets use it. */
export class Source {
  #tree: readonly Node[] | ParseError | undefined;
  #indented: ((indent: string) => Source) | undefined;
  #lineStarts: readonly number[] | undefined;
  #ignored: readonly IgnoredName[] | undefined;

  constructor(
    readonly text: string,
    readonly syntax: Syntax,
    /** How a message names it. Empty for a template's own field. */
    readonly label: string = '',
    /** For a text that is part of a file, or is made from another. */
    private readonly placeInOrigin?: (span: Span) => Details,
    /** What `indented` made it from. */
    readonly unindented?: Source,
  ) {}

  place(span: Span): Details {
    return this.placeInOrigin ? this.placeInOrigin(span) : locateByLines(this.text, span, this.#lines());
  }

  get tree(): readonly Node[] | ParseError {
    this.#tree ??= parse(this.syntax, this.text);
    return this.#tree;
  }

  /** What its `barber-ignore` comments name. */
  get ignored(): readonly IgnoredName[] {
    this.#ignored ??= ignoredNamesIn(this.text, () => (this.tree instanceof ParseError ? [] : this.tree));
    return this.#ignored;
  }

  ignores(code: DiagnosticCode): boolean {
    return this.ignored.some(({ name }) => name === code);
  }

  /** Frees the tree, which is many times the size of a short text. It is parsed again if it is asked for. */
  release(): void {
    this.#tree = undefined;
    this.#indented = undefined;
  }

  /** The length that `indented` would give, to be checked first. */
  lengthIndented(indent: string): number {
    return this.text.length + (indent === '' ? 0 : indent.length * this.#indentable().length);
  }

  /** As a standalone partial tag asks. Problems are still located in the text as it was written. */
  indented(indent: string): Source {
    if (indent === '') return this;
    this.#indented ??= memoize(32, (each: string) => this.#indent(each));
    return this.#indented(indent);
  }

  #indent(indent: string): Source {
    const starts = lazy(() => this.#indentable().map((start, line) => start + line * indent.length));
    const original = (offset: number): number => offset - indent.length * countUpTo(starts(), offset);
    const text = this.text.replace(LINE_START, () => indent);
    return new Source(
      text,
      this.syntax,
      this.label,
      ({ start, end }) => this.place({ start: Math.max(0, original(start)), end: original(end) }),
      this,
    );
  }

  #lines(): readonly number[] {
    this.#lineStarts ??= lineStartsOf(this.text);
    return this.#lineStarts;
  }

  #indentable(): number[] {
    return this.#lines().filter((start) => !'\r\n'.includes(this.text.charAt(start)));
  }
}

/** Of a line that is not empty. */
const LINE_START = /(?<=^|\n)(?=[^\r\n])/g;
