/** Follows a template's own text in HTML, and cuts it where the URLs that hold values start and end. */

import { inComment } from '../encoding/html-context.js';
import { scanHtml } from '../encoding/html-scanner.js';
import { ENDS_COMMENT, type Placement, URL_HEAD_LENGTH } from './placement-state.js';
import type { Step } from './typed-tree.js';

const LATE_REFRESH = /^[^>]*http-equiv\s*=\s*["']?refresh\b/i;

export function placeText(text: string, placement: Placement): Step[] {
  const wasInUrl = placement.context.url !== '';
  if (placement.dash && placement.place && ENDS_COMMENT.test(text)) {
    const message = 'Whether the comment ends after this tag depends on the data';
    placement.problems.add('unsafe-context', message, placement.place, 'put a space after the tag');
  }
  if (placement.context.content === 'meta' && !wasInUrl && placement.place && LATE_REFRESH.test(text)) {
    const message = 'This tag could give the refresh a URL that goes unchecked';
    placement.problems.add('unsafe-context', message, placement.place, 'write http-equiv before content');
  }
  const { context, urlEnd, urlStart } = scanHtml(placement.context, text);
  placement.context = context;
  placement.dash = inComment(context) && (/-!?$/.test(text.slice(-2)) || (placement.dash && /^!?$/.test(text)));
  if (wasInUrl && urlEnd === undefined) {
    placement.urlHeads = placement.urlHeads.map((head) => head + text.slice(0, URL_HEAD_LENGTH - head.length));
    return [{ kind: 'urlText', text }];
  }
  const steps: Step[] = [];
  const addText = (kind: 'text' | 'urlText', from: number | undefined, to: number | undefined): void => {
    const piece = text.slice(from, to);
    if (piece !== '') steps.push({ kind, text: piece });
  };
  if (urlEnd !== undefined) {
    addText('urlText', 0, urlEnd);
    steps.push({ kind: 'urlEnd' });
  }
  addText('text', urlEnd, urlStart);
  if (urlStart !== undefined) addText('urlText', urlStart, undefined);
  placement.urlHeads = urlStart === undefined ? [] : [text.slice(urlStart).trimStart().slice(0, URL_HEAD_LENGTH)];
  return steps;
}
