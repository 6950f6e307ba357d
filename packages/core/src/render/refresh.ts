/** Where data decides whether a `meta` element is a refresh, its URL can only be judged in the finished text. */
import { leavesOf } from '../check/step-walks.js';
import type { Place, Step } from '../check/typed-tree.js';
import { holdsCode, schemeOf } from '../encoding/url.js';
import type { Render } from './frame.js';
import { noteReplacement } from './replacements.js';

/** A text that ends within an `http-equiv`, or that has one for a tag which started before it. */
const OPEN_EQUIV = /^[^<>]*http-equiv|http-equiv\s*=\s*(?:"[^"<>]*|'[^'<>]*|\w*)$/i;
const META = /<meta[\s/](?:"[^"]*"|'[^']*'|[^"'<>])*/gi;
const ATTRIBUTE = /([^\s"'=/]+)(?:\s*=\s*("[^"]*"|'[^']*'|\S*))?/g;
const OPEN_CONTENT = /^<meta(?:"[^"]*"|'[^']*'|[^"'<>])*content\s*=\s*(?:"[^"]*|'[^']*)$/i;
const REFRESH = /http-equiv\s*=\s*["']?\s*refresh/i;
const BEFORE_URL = /^[\s\d.]*[;,]?\s*(?:url\s*=\s*)?(?:&#39;|&quot;|['"])?/i;

/** For each `meta` as written, the first tag in its `content`. */
function contentTagsOf(leaves: readonly Step[]): (Place | undefined)[] {
  const places: (Place | undefined)[] = [];
  let tag = '';
  for (const step of leaves) {
    if (step.kind === 'print' && OPEN_CONTENT.test(tag)) places[places.length - 1] ??= step.place;
    if (!('text' in step)) continue;
    const [more = '', ...started] = step.text.split(/(?=<meta[\s/])/i);
    const pieces = /^<meta[\s/]/i.test(more) ? [more, ...started] : started;
    places.push(...pieces.map(() => undefined));
    tag = pieces.at(-1) ?? tag + more;
  }
  return places;
}

export function guardRefreshes(render: Render, steps: readonly Step[]): Render {
  const leaves = leavesOf(steps);
  const texts = leaves.flatMap((step) => ('text' in step ? step.text : []));
  if (!texts.some((text) => OPEN_EQUIV.test(text))) return render;
  // A scheme that the template spells out is its author's choice.
  const written = new Set(
    texts.flatMap((text) => text.toLowerCase().match(/(?<=url=['"]?)[a-z][a-z\d+.-]*(?=:)/g) ?? []),
  );
  const places = contentTagsOf(leaves);
  const anyPlace = places.find(Boolean) ?? leaves.find((step) => step.kind === 'print')?.place;
  return (frame) => {
    let index = -1;
    const text = render(frame);
    frame.spend(text.length / 2);
    const guard = (attribute: string, name: string, quoted = ''): string => {
      if (name.toLowerCase() !== 'content' || !/^["']/.test(quoted)) return attribute;
      const content = quoted.slice(1, -1);
      const url = content.replace(BEFORE_URL, '');
      const scheme = url === 'about:invalid' ? undefined : schemeOf(url);
      if (!scheme || frame.constants.urlSchemes.has(scheme) || (written.has(scheme) && !holdsCode(url)))
        return attribute;
      // A section may repeat or leave out a `meta`, and the count is then no guide.
      const place = places[index] ?? anyPlace;
      if (place) noteReplacement(frame, 'url-scheme', place);
      return `${name}="${/\d+/.exec(content.slice(0, -url.length))?.[0] ?? 0};url=about:invalid"`;
    };
    return text.replace(META, (tag) => {
      index++;
      return REFRESH.test(tag) ? tag.replace(ATTRIBUTE, guard) : tag;
    });
  };
}
