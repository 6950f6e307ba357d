/** Finds words that a phone or a mail client would take for the end of a link in plain text. */
import { linksIn, URL_CHARACTER } from './links.js';
import type { Problems } from './problems.js';
import type { TextFinding } from './text-finding.js';
import type { Place, PrintStep, Step } from './typed-tree.js';

const HINT = 'put a space or a line break after the link';
const REST_OF_LINK = /* @__PURE__ */ new RegExp(`^${URL_CHARACTER}*`);
const WORD = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}]{0,11}/u;
/** After an address that ends in a slash, as in `{{site}}account/settings`. */
const PATH = /^[\w-]+(?:[/=]|[?.#][a-z\d])/;
/** Such a letter may well be part of an address, as in `/café`. */
const LATIN = /^[\p{Script=Latin}\p{N}]/u;
/** No Japanese path starts with one of these. */
const PARTICLE = /^(?:を|から|より|にて|にアクセス)/;
const NAMED_AS_LINK = /(?:^|[._])(?:url|link|href)$|[a-z](?:Url|URL|Link|Href)$/;

function messageFor(word: string): string {
  return `"${word}" touches the end of a link, and would become part of it`;
}

/** The word at the start of `after`, if it is in another script than the written `link` before it. */
function gluedTo(link: string, after: string): string | undefined {
  const word = WORD.exec(after)?.[0];
  if (word === undefined || LATIN.test(word) || link.includes('/wiki/')) return undefined;
  // A host, a path or a query may be in any script from its start.
  return /[A-Za-z\d]$/.test(link) || PARTICLE.test(word) ? word : undefined;
}

/** Of links that are written out in full. */
export function findGluedLinks(text: string): TextFinding[] {
  return linksIn(text).flatMap(({ 0: link, index }): TextFinding | [] => {
    const start = index + link.length;
    const word = gluedTo(link, text.slice(start, start + 24));
    if (word === undefined) return [];
    return { code: 'glued-link', message: messageFor(word), span: { start, end: start + word.length }, hint: HINT };
  });
}

/** A link that the text so far may end in. */
interface OpenLink {
  /** Its last value, which the caret goes under. */
  readonly place: Place | undefined;
  /** Whether it ends in a value that is a whole address. */
  readonly isWhole: boolean;
}

/** Of links that are or hold a value, through sections and partials. Gives the link that the steps may end in. */
export function checkLinkEnds(steps: readonly Step[], problems: Problems, before?: OpenLink): OpenLink | undefined {
  let open = before;
  let previous: Step | undefined;
  for (const step of steps) {
    if (step.kind === 'text') {
      open = afterText(step.text, open, problems);
    } else if (step.kind === 'print') {
      const isWhole = isLink(step);
      if (open || isWhole) open = { place: step.place, isWhole };
    } else if (step.kind === 'anchor') {
      open = checkLinkEnds(step.body, problems, open);
    } else if ('branches' in step) {
      // In `{{#url}}…{{/url}}{{^url}}none{{/url}}` one section never follows the other, and an enum's are alike.
      const mayExclude = previous !== undefined && 'branches' in previous;
      const ends = step.branches.map((branch) =>
        checkLinkEnds(branch, problems, mayExclude && branch.length > 0 ? undefined : open),
      );
      open = ends.find((end) => end?.isWhole) ?? ends.find((end) => end !== undefined);
    }
    previous = step;
  }
  return open;
}

function afterText(text: string, open: OpenLink | undefined, problems: Problems): OpenLink | undefined {
  if (text === '') return open;
  if (open) {
    const rest = REST_OF_LINK.exec(text)?.[0] ?? '';
    const touching = open.isWhole && !PATH.test(text) ? WORD.exec(text)?.[0] : undefined;
    // The value's own last character is taken to be a letter.
    const word = touching ?? gluedTo(`a${rest}`, text.slice(rest.length));
    if (word !== undefined && open.place) problems.add('glued-link', messageFor(word), open.place, HINT);
    if (word === undefined && rest === text) return { place: open.place, isWhole: false };
  }
  const last = linksIn(text).at(-1);
  return last && last.index + last[0].length === text.length ? { place: undefined, isWhole: false } : undefined;
}

/** Stored and converted templates often have their links as plain strings. */
function isLink({ value }: PrintStep): boolean {
  const { shape, path } = value.usage;
  if (shape.kind !== 'string' && shape.kind !== 'unknown') return shape.kind === 'url';
  return NAMED_AS_LINK.test(value.kind === 'token' || value.kind === 'search' ? value.name : path);
}
