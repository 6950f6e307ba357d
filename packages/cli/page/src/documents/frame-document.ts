/** What the page does to the document in a frame. The frame runs no script, so the page reaches in. */
import type { Choice } from '../../../src/preview/protocol.js';
import type { View } from '../state/view.js';

const MAX_HEIGHT = 50_000;
/** On top of the page's policy. The frame has the page's origin, and must not ask the server for anything with it. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data: https:; font-src data:";

/**
 * The policy comes first, so that no markup can swallow it: a `srcdoc` needs no doctype to be in standards mode.
 * A link would replace the message; the sandbox refuses it a new window. A fragment gets its locale's direction.
 */
export function framed(html: string, { dir }: Choice): string {
  const root = /<html[\s>]/i.test(html) ? '' : `<html dir="${dir}">`;
  return `${root}<meta http-equiv="Content-Security-Policy" content="${POLICY}"><base target="_blank">${html}`;
}

/** Not every browser takes a frame's preferred scheme from its element, so the queries are answered here. */
export function applyScheme(document: Document, scheme: View['scheme']): void {
  const answer = (query: string): string =>
    query.replace(/\(\s*prefers-color-scheme\s*:\s*(\w+)\s*\)/gi, (_, asked: string) =>
      asked.toLowerCase() === scheme ? '(min-width: 0px)' : '(max-width: 0px)',
    );
  // By their members, since the frame has classes of its own.
  const visit = (node: object): void => {
    const { media, cssRules = [] } = node as Partial<CSSMediaRule>;
    if (media?.mediaText.includes('prefers-color-scheme')) media.mediaText = answer(media.mediaText);
    for (const rule of cssRules) visit(rule);
  };
  for (const style of document.querySelectorAll('style')) if (style.sheet) visit(style.sheet);
  for (const source of document.querySelectorAll('source')) source.media = answer(source.media);
}

/** Measured in a low frame: content that fills its window would else never let the frame shrink. */
export function contentHeight(frame: HTMLIFrameElement, { documentElement: root }: Document): number {
  const { height } = frame.style;
  root.style.scrollbarWidth = 'none';
  frame.style.height = '1px';
  const { scrollHeight, scrollWidth, clientWidth } = root;
  frame.style.height = height;
  root.style.scrollbarWidth = '';
  const scrollbar = scrollWidth > clientWidth ? 18 : 0;
  // One more for the fraction that was rounded away.
  return Math.min(MAX_HEIGHT, scrollHeight + scrollbar + 1);
}
