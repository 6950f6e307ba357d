/** The one pass at render, from a text with signals to what is sent. All between two signals is a reader's to see. */
import { type Spelling, spell } from './links.js';
import { CODES, findSignal, SIGNAL, SIGNAL_LENGTH } from './signals.js';

interface Scope {
  readonly code: number;
  /** What starts each of its lines, but for an item's first. */
  indent: string;
  bullet: string | undefined;
  next: number;
  hasLines: boolean;
}

const { space: SPACE, line: LINE, paragraph: PARAGRAPH } = CODES;
/** Deeper lists and quotes are indented no further, so that a line's cost is bounded. */
const MAX_INDENTS = 12;
const ENDS_IN_PUNCTUATION = /[.:!?…。：！？؟]$/;
const STARTS_WORD = /^[\p{L}\p{N}]/u;

/** Whether a row has a line break or an empty cell. */
export const isUneven = (cells: string): boolean => /[\r\n]|^ \| |\| (?:$| \|)/.test(cells);

const evened = (cells: string): string =>
  cells
    .replace(/[\r\n]+/g, ' ')
    .replace(/\| (?= \|)/g, '|')
    .replace(/^(?: \|)+ /, '')
    .replace(/(?: \|){1,64} $/, '');

export function layOut(text: string): string {
  const page = new Page();
  let code: number = CODES.nothing;
  for (let from = 0; ; ) {
    const at = findSignal(text, from);
    page.take(code, at === from ? '' : text.slice(from, at < 0 ? text.length : at));
    if (at < 0) return page.finish();
    code = text.charCodeAt(at + SIGNAL.length);
    from = at + SIGNAL_LENGTH;
  }
}

class Page {
  #text = '';
  /** The widest gap asked for since the last word. */
  #gap = 0;
  readonly #scopes: Scope[] = [];
  /** How many scopes were open when hiding began, or 0. */
  #hiddenAt = 0;
  #inRow = false;
  #cells = 0;
  #link: { readonly href: string; label: string; before: string; touches: boolean } | undefined;
  /** A target is written once it is known whether its line goes on. */
  #ended: { readonly spelling: Spelling; readonly label: string } | undefined;
  #icon: { readonly href: string; readonly before: string; readonly gap: number } | undefined;

  take(code: number, text: string): void {
    if (code >= CODES.bullets && code <= CODES.end) this.#nest(code);
    if (this.#hiddenAt > 0) return;
    if (code <= PARAGRAPH) this.#widen(code);
    else if (code === CODES.plainRow) return void this.#writeRow(text);
    else if (code === CODES.cell) this.#cells++;
    else if (code === CODES.break) this.#widen(this.#gap < LINE ? LINE : PARAGRAPH);
    else if (code === CODES.hide) this.#hiddenAt = this.#scopes.length;
    else if (code === CODES.item) this.#startItem();
    else if (code === CODES.row || code === CODES.endRow) {
      this.#inRow = false;
      this.#cells = 0;
      this.#widen(LINE);
      this.#inRow = code === CODES.row;
    } else if (code === CODES.endLink) this.#endLink();
    else if (code === CODES.link) {
      this.#endLink();
      const href = text.trim();
      this.#dropIcon(href);
      this.#link = { href, label: '', before: '', touches: false };
      return;
    } else if (code === CODES.number) {
      const list = this.#list();
      if (list && /^-?\d{1,9}$/.test(text)) list.next = Number(text);
      return;
    }
    if (text !== '' && this.#hiddenAt === 0) this.#write(text);
  }

  finish(): string {
    this.#endLink();
    this.#gap = LINE;
    this.#writeTarget('');
    return this.#text;
  }

  #widen(gap: number): void {
    const allowed = this.#inRow ? SPACE : gap;
    if (allowed > this.#gap) this.#gap = allowed;
  }

  #list(): Scope | undefined {
    return this.#scopes.slice(-MAX_INDENTS).findLast(({ code }) => code <= CODES.numbers);
  }

  #nest(code: number): void {
    const kind = code === CODES.end ? this.#scopes.pop()?.code : code;
    if (this.#hiddenAt === 0 && kind !== CODES.group)
      this.#widen(kind !== CODES.quote && this.#list() ? LINE : PARAGRAPH);
    if (this.#scopes.length < this.#hiddenAt) this.#hiddenAt = 0;
    if (code !== CODES.end)
      this.#scopes.push({
        code,
        indent: code === CODES.quote ? '> ' : '',
        bullet: undefined,
        next: 1,
        hasLines: false,
      });
  }

  #startItem(): void {
    this.#widen(LINE);
    const list = this.#list();
    if (!list) return;
    list.bullet = list.code === CODES.numbers ? `${list.next++}. ` : '- ';
    list.indent = ' '.repeat(list.bullet.length);
  }

  #writeRow(cells: string): void {
    this.#widen(LINE);
    const words = isUneven(cells) ? evened(cells) : cells;
    if (words !== '') this.#writeLines(words);
    this.#widen(LINE);
  }

  #endLink(): void {
    const link = this.#link;
    this.#link = undefined;
    const spelling = link && spell(link.href, link.label);
    if (!spelling) return;
    if (link.label === '') {
      const mayDrop = this.#scopes.length === 0 && this.#cells === 0 && !this.#ended;
      this.#icon = mayDrop ? { href: link.href, before: this.#text, gap: this.#gap } : undefined;
      this.#widen(SPACE);
      this.#write(spelling.target);
    } else if (spelling.replacesLabel) this.#text = link.before + (link.touches ? ' ' : '') + spelling.target;
    this.#ended = { spelling, label: link.label };
  }

  /** An icon and the words beside it often link to one place, which is then named once. */
  #dropIcon(href: string): void {
    if (this.#icon?.href !== href || this.#ended?.label !== '') return;
    this.#text = this.#icon.before;
    this.#gap = Math.max(this.#icon.gap, this.#gap, SPACE);
    this.#icon = this.#ended = undefined;
  }

  #writeTarget(next: string): void {
    if (!this.#ended) return;
    const { spelling, label } = this.#ended;
    const { target, isUrl, replacesLabel } = spelling;
    this.#ended = undefined;
    if (replacesLabel) this.#gap ||= isUrl ? SPACE : 0;
    else if (this.#gap >= LINE || this.#cells > 0)
      this.#text += (ENDS_IN_PUNCTUATION.test(label) ? ' ' : ': ') + target;
    else this.#text += isUrl ? ` ( ${target} )` : ` (${target})`;
    if (this.#gap === 0 && STARTS_WORD.test(next)) this.#gap = SPACE;
  }

  #write(words: string): void {
    let end = words.length;
    let breaks = 0;
    for (; words.charCodeAt(end - 1) === 10; breaks++) end -= words.charCodeAt(end - 2) === 13 ? 2 : 1;
    if (end > 0) this.#writeLines(breaks > 0 ? words.slice(0, end) : words);
    if (breaks > 0) this.#widen(breaks > 1 || this.#gap === LINE ? PARAGRAPH : LINE);
  }

  #writeLines(words: string): void {
    if (this.#ended) this.#writeTarget(words);
    const lead = this.#lead();
    const link = this.#link;
    if (link) {
      if (link.label === '') {
        link.before = this.#text + lead;
        link.touches = lead === '' && this.#text !== '';
      } else if (lead !== '') link.label += ' ';
      link.label += words;
    }
    const breaks = (this.#inRow || this.#scopes.length > 0) && words.includes('\n');
    this.#text += lead + (breaks ? this.#continued(words) : words);
    this.#gap = 0;
    this.#cells = 0;
  }

  /** What goes between the last word and the next. */
  #lead(): string {
    const isFirst = this.#text === '';
    if (this.#gap < LINE && !isFirst) {
      if (this.#cells > 0) return this.#cells === 1 ? ' | ' : `${' |'.repeat(this.#cells)} `;
      return this.#gap === SPACE ? ' ' : '';
    }
    if (this.#scopes.length === 0) return isFirst ? '' : this.#gap === LINE ? '\n' : '\n\n';
    let [blank, start] = ['', ''];
    for (const scope of this.#scopes.slice(-MAX_INDENTS)) {
      if (scope.hasLines) blank += scope.indent;
      start += scope.bullet ?? scope.indent;
      scope.bullet = undefined;
      scope.hasLines = true;
    }
    return isFirst ? start : this.#gap === LINE ? `\n${start}` : `\n${blank.trimEnd()}\n${start}`;
  }

  /** Words with line breaks of their own, kept within their row, item or quote. */
  #continued(words: string): string {
    if (this.#inRow) return words.replace(/[\r\n]+/g, ' ');
    const indent = this.#scopes.slice(-MAX_INDENTS).reduce((all, scope) => all + scope.indent, '');
    return words.replace(/\n(?=([\r\n])?)/g, (_, isBlank) => `\n${isBlank ? indent.trimEnd() : indent}`);
  }
}
