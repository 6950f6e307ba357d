/** Where data decides whether a `meta` element is a refresh, its URL can only be judged in the finished text. */
import type { Step } from '../check/typed-tree.js';
import { holdsCode, schemeOf } from '../encoding/url.js';
import type { Render } from './frame.js';

/** A text that ends within an `http-equiv`, or that has one for a tag which started before it. */
const OPEN_EQUIV = /^[^<>]*http-equiv|http-equiv\s*=\s*(?:"[^"<>]*|'[^'<>]*|\w*)$/i;
const META = /<meta[\s/](?:"[^"]*"|'[^']*'|[^"'<>])*/gi;
const ATTRIBUTE = /([^\s"'=/]+)(?:\s*=\s*("[^"]*"|'[^']*'|\S*))?/g;
const REFRESH = /http-equiv\s*=\s*["']?\s*refresh/i;
const BEFORE_URL = /^[\s\d.]*[;,]?\s*(?:url\s*=\s*)?(?:&#39;|&quot;|['"])?/i;

function textsOf(steps: readonly Step[]): string[] {
  return steps.flatMap((step) => {
    if ('branches' in step) return step.branches.flatMap(textsOf);
    return step.kind === 'anchor' ? textsOf(step.body) : 'text' in step ? step.text : [];
  });
}

export function guardRefreshes(render: Render, steps: readonly Step[]): Render {
  const texts = textsOf(steps);
  if (!texts.some((text) => OPEN_EQUIV.test(text))) return render;
  // A scheme that the template spells out is its author's choice.
  const written = new Set(
    texts.flatMap((text) => text.toLowerCase().match(/(?<=url=['"]?)[a-z][a-z\d+.-]*(?=:)/g) ?? []),
  );
  return (frame) => {
    const text = render(frame);
    frame.spend(text.length / 2);
    const guard = (attribute: string, name: string, quoted = ''): string => {
      if (name.toLowerCase() !== 'content' || !/^["']/.test(quoted)) return attribute;
      const content = quoted.slice(1, -1);
      const url = content.replace(BEFORE_URL, '');
      const scheme = url === 'about:invalid' ? undefined : schemeOf(url);
      if (!scheme || frame.constants.urlSchemes.has(scheme) || (written.has(scheme) && !holdsCode(url)))
        return attribute;
      return `${name}="${/\d+/.exec(content.slice(0, -url.length))?.[0] ?? 0};url=about:invalid"`;
    };
    return text.replace(META, (tag) => (REFRESH.test(tag) ? tag.replace(ATTRIBUTE, guard) : tag));
  };
}
