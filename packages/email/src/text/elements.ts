/** What each element means for plain text. */
import { setOf } from '../html-names.js';
import { signal } from './signals.js';
import type { Attribute } from './tags.js';

const alike = (names: string, open: string, close = open): [string, Edges][] =>
  names.split(' ').map((name) => [name, [open, close]]);

type Edges = readonly [open: string, close: string];

export const BLOCKS: ReadonlyMap<string, Edges> = new Map([
  ...alike('p h1 h2 h3 h4 h5 h6 pre table dl figure address details fieldset', signal('paragraph')),
  ...alike('section article aside header footer main nav', signal('paragraph')),
  ...alike('div center caption figcaption summary legend form dt dd', signal('line')),
  ...alike('ul menu', signal('bullets'), signal('end')),
  ...alike('ol', signal('numbers'), signal('end')),
  ...alike('blockquote', signal('quote'), signal('end')),
  ...alike('li', '', signal('line')),
  ...alike('br', signal('break'), ''),
  ...alike('hr', `${signal('paragraph')}----------`, signal('paragraph')),
]);

const INLINES: ReadonlyMap<string, Edges> = new Map([
  ...alike('a', '', signal('endLink')),
  // Unmarked, an old price would read as one that holds.
  ...alike('s del strike', '~'),
  ...alike('q', '"'),
  ...alike('button', signal('space')),
]);

const MARGIN = /(?:^|[;\s])margin(?:-top|-bottom)?\s*:[^;]{0,40}[1-9]/i;
const NO_EDGES: Edges = ['', ''];

/** What an element's two tags become. A `div` that its margin sets apart is a paragraph. */
export function edgesOf(name: string, attributes: readonly Attribute[]): Edges {
  const isApart = name === 'div' && attributes.some(([key, value]) => key === 'style' && MARGIN.test(value));
  return BLOCKS.get(isApart ? 'p' : name) ?? INLINES.get(name) ?? NO_EDGES;
}

/** A head needs no entry: it holds only these and empty elements, and its end tag may be left out. */
export const UNSEEN: ReadonlySet<string> = setOf('title style script template xml iframe noembed noframes select rp');

const CELLS = setOf('td th p');
const TERMS = setOf('dt dd p');
const PARAGRAPH = setOf('p');
const ENDED = new Map([
  ['li', setOf('li p')],
  ['dt', TERMS],
  ['dd', TERMS],
  ['td', CELLS],
  ['th', CELLS],
  ['tr', setOf('tr td th p')],
]);

/** Whether a start tag ends the element that is open, whose end tag HTML lets one leave out. */
export function endsOpen(name: string, open: string): boolean {
  return (ENDED.get(name) ?? (name !== 'br' && BLOCKS.has(name) ? PARAGRAPH : undefined))?.has(open) ?? false;
}
