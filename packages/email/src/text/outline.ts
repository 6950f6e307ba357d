/** Turns HTML into its words with signals between them. The markers of a template's values and sections are carried over. */
import { VOID } from '../html-names.js';
import { depthChange, type Markers } from '../markers.js';
import { BLOCKS, edgesOf, endsOpen, UNSEEN } from './elements.js';
import { attributeHides, type HiddenSelectors } from './hidden.js';
import { type Row, settleRow, type Table } from './rows.js';
import { signal } from './signals.js';
import { type Attribute, readTags, type TagListener } from './tags.js';

interface Open {
  readonly name: string;
  readonly end: string;
  readonly outer: Open | undefined;
  readonly table: Table | undefined;
  readonly row: Row | undefined;
  readonly keepsSpaces: boolean;
  readonly isGroup: boolean;
  /** The branch that holds its start tag. */
  readonly branch: Branch | undefined;
  /** Where it starts in the output, if it is hidden whatever the data. */
  readonly hiddenFrom: number | undefined;
  /** What another branch of its section opens in its place. */
  readonly or?: Open;
}

/** A branch of a section. Each starts with the elements open that were open before the section. */
interface Branch {
  readonly before: Open | undefined;
  readonly after: Open | undefined;
}

/** How far out an end tag looks for its element. */
const MAX_UNCLOSED = 64;
const SPACE = signal('space');
const BLANK = /^[\s\u200b\u200c\u00ad]*$/;
const SPACES = /[ \t\n\r\f\u00a0]{2,}|[\t\n\r\f]/g;

export function outline(html: string, selectors: HiddenSelectors, markers?: Markers): string {
  const reader = new Outline(selectors, markers);
  readTags(html, reader);
  return reader.finish();
}

class Outline implements TagListener {
  readonly #output: string[] = [];
  readonly #branches: Branch[] = [];
  readonly #selectors: HiddenSelectors;
  readonly #markers: Markers | undefined;
  readonly #pattern: RegExp | undefined;
  #open: Open | undefined;

  constructor(selectors: HiddenSelectors, markers: Markers | undefined) {
    this.#selectors = selectors;
    this.#markers = markers;
    this.#pattern = markers?.pattern;
  }

  finish(): string {
    while (this.#open) this.#closeOne(this.#open);
    return this.#output.join('');
  }

  text(text: string): void {
    const keepsSpaces = this.#open?.keepsSpaces;
    if (!keepsSpaces && BLANK.test(text)) return void this.#output.push(/\s/.test(text) ? SPACE : text);
    const start = this.#open?.name === 'pre' && this.#output.at(-1) === signal('paragraph') && text[0] === '\n' ? 1 : 0;
    for (const [place, piece] of this.#split(text.slice(start)).entries()) {
      if (place % 2 === 1) this.#marker(piece, true);
      else if (keepsSpaces) this.#output.push(piece);
      else this.#output.push(piece.replaceAll('\u00ad', '').replace(SPACES, ' ').replace(/^ | $/g, SPACE));
    }
  }

  /** Keeps only the edges of sections. */
  comment(text: string): void {
    if (!text.includes('zq')) return;
    for (const [place, piece] of this.#split(text).entries()) if (place % 2 === 1) this.#marker(piece, false);
  }

  open(written: string, attributes: readonly Attribute[], closesItself: boolean): void {
    const name = this.#bare(written);
    while (this.#open && endsOpen(name, this.#open.name)) this.#closeOne(this.#open);
    const [output, from, branch] = [this.#output, this.#output.length, this.#branches.at(-1)];
    const hides = UNSEEN.has(name) || this.#hides(name, written, attributes);
    if (hides) output.push(signal('group'), hides === true ? signal('hide') : hides);
    const outer = this.#open;
    let { table, row } = outer ?? {};
    if (row && BLOCKS.has(name) && hides !== true) {
      row.mostBlocks = Math.max(row.mostBlocks, ++row.blocksInCell);
      row.holdsTable ||= name === 'table';
    }
    if (name === 'table') {
      const isLayout = attributes.some(([key, value]) => key === 'role' && /^(?:presentation|none)$/i.test(value));
      [table, row] = [{ isLayout, hasHeader: false }, undefined];
    } else if (name === 'tr') {
      table ??= { isLayout: false, hasHeader: false };
      row = { table, start: output.push('') - 1, cells: [], blocksInCell: 0, mostBlocks: 0, holdsTable: false };
    } else if (name === 'td' || name === 'th') {
      const cell = output.push(row ? SPACE : signal('cell')) - 1;
      if (row && hides !== true) {
        row.cells.push(cell);
        row.blocksInCell = 0;
        row.table.hasHeader ||= name === 'th';
      }
    }
    const [start, end] = edgesOf(name, attributes);
    output.push(start);
    const keepsSpaces = name === 'pre' || (outer?.keepsSpaces ?? false);
    const hiddenFrom = hides === true ? from : undefined;
    const element = { name, end, outer, table, row, keepsSpaces, isGroup: hides !== false, branch, hiddenFrom };
    this.comment(written);
    for (const [key, value] of attributes) this.#attribute(name, key, value);
    if (name === 'li') output.push(signal('item'));
    this.#open = element;
    if (VOID.has(name) || (closesItself && name.includes(':'))) this.#closeOne(element);
  }

  close(written: string): void {
    const name = this.#bare(written);
    let found = this.#open;
    for (let count = 0; found && found.name !== name && found.or?.name !== name; count++)
      found = count < MAX_UNCLOSED ? found.outer : undefined;
    if (found?.or?.name === name && found === this.#open) found = this.#open = found.or;
    const inner = this.#open;
    // Sections that choose between two elements: the other's end tag is still to come.
    if (
      found?.branch &&
      inner?.branch &&
      inner.outer === found &&
      new Set([found.branch, inner.branch, this.#branches.at(-1)]).size === 3
    ) {
      this.#closeOne(found);
      this.#open = { ...inner, outer: found.outer };
    } else while (found && this.#open && this.#open !== found.outer) this.#closeOne(this.#open);
    this.comment(written);
  }

  #closeOne({ name, end, outer, row, isGroup, branch, hiddenFrom }: Open): void {
    const output = this.#output;
    this.#open = outer;
    if (hiddenFrom !== undefined && branch === this.#branches.at(-1)) {
      output.length = hiddenFrom;
      return;
    }
    output.push(name === 'tr' && row ? settleRow(row, output) : end);
    if (isGroup) output.push(signal('end'));
  }

  #attribute(element: string, written: string, value: string): void {
    this.comment(written);
    const name = `${element} ${this.#bare(written)}`;
    if (name === 'img alt' && value !== '') this.text(` ${value} `);
    else if (name === 'a href' || name === 'ol start' || name === 'li value') {
      this.#output.push(signal(element === 'a' ? 'link' : 'number'));
      this.#url(
        value
          .trim()
          .replace(/[\t\n\r]/g, '')
          .replaceAll(' ', '%20'),
        element === 'a',
      );
      this.#output.push(signal('nothing'));
    } else this.comment(value);
  }

  #url(text: string, isEncoded: boolean): void {
    const parts = isEncoded && this.#split(text).length > 1 ? this.#markers?.read(text, () => {}) : undefined;
    if (this.#markers && parts?.length) this.#output.push(this.#markers.whole({ kind: 'url', parts }));
    else this.text(text);
  }

  /** Where that depends on sections within the tag: those sections, with a signal in each branch that hides. */
  #hides(element: string, written: string, attributes: readonly Attribute[]): boolean | string {
    const hides = (name: string, value: string): boolean => attributeHides(element, name, value, this.#selectors);
    let [text, depth, found] = ['', 0, false];
    const scan = (source: string, test: (piece: string) => boolean): void => {
      let [lead, last] = ['', ''];
      for (const [place, piece] of this.#split(source).entries()) {
        const marked = place % 2 === 1 ? this.#markers?.at(piece) : undefined;
        if (marked && marked.last > 0) {
          if (marked.index === 0) lead = last.slice(-40);
          depth += depthChange(marked);
          if (marked.index === marked.last) lead = '';
          text += this.#markers?.numbered(piece);
        } else if (!marked && piece !== '') {
          last = piece;
          if (!test(piece) && (lead === '' || !test(lead + piece))) continue;
          found = true;
          text += signal('hide');
        }
      }
    };
    scan(written, () => false);
    for (const [key, value] of attributes) {
      const name = this.#bare(key);
      scan(key, (piece) => piece === 'hidden');
      scan(value, (piece) => name !== 'hidden' && hides(name, piece));
    }
    return found && (depth !== 0 || text.startsWith(signal('hide')) || text);
  }

  #marker(number: string, isShown: boolean): void {
    const markers = this.#markers;
    const marked = markers?.at(number);
    if (!markers || !marked) return;
    const { part, index, last } = marked;
    if (last > 0) {
      const ended = index > 0 ? this.#branches.pop() : undefined;
      const before = ended ? ended.before : this.#open;
      const [first, own] = [ended ? ended.after : before, this.#open];
      const areAlternatives = first && own && first.outer === before && own.outer === before;
      const after = areAlternatives ? { ...first, or: own } : first === before ? own : first;
      if (index < last) this.#branches.push({ before, after });
      this.#open = index < last ? before : after;
    } else if (!isShown) return;
    // A partial that includes itself prints an outline already.
    const isMarkup = part.kind === 'value' && part.type === 'html' && !part.identity.startsWith('recur:');
    if (isMarkup) this.#output.push(markers.whole({ kind: 'mapped', parts: [part], map: outliner(this.#selectors) }));
    else if (part.kind === 'value' && part.mayBeMarkup)
      this.#output.push(markers.whole({ ...part, mapMarkup: outliner(this.#selectors) }));
    else this.#output.push(markers.numbered(number));
  }

  /** Texts, with a marker's number between each two. */
  #split(text: string): string[] {
    return this.#pattern && text.includes('zq') ? text.split(this.#pattern) : [text];
  }

  #bare(name: string): string {
    return this.#pattern && name.includes('zq') ? name.replace(this.#pattern, '') : name;
  }
}

/** Made out here, so that a built template keeps no reader alive. */
const outliner =
  (selectors: HiddenSelectors) =>
  (html: string): string =>
    outline(html, selectors);
