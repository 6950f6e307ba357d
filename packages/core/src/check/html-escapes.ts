/** Picks a value's escape from its place in HTML or JSON, and reports a place where none is safe. */

import type { Escape } from '../encoding/definition.js';
import { isForeign } from '../encoding/foreign-content.js';
import { hazardOf, inComment, isBetweenTags } from '../encoding/html-context.js';
import { scanHtml } from '../encoding/html-scanner.js';
import { holdsCode, isImageSource } from '../encoding/url.js';
import { ENDS_COMMENT, type Placement } from './placement-state.js';
import type { PrintStep, Step, Value } from './typed-tree.js';

const JSON_LITERALS: readonly string[] = ['number', 'integer', 'boolean', 'unknown'];
export const MISPLACED_MARKUP = 'A t.html() value may stand only between the tags of an HTML field';

const HINTS: Readonly<Record<string, string>> = {
  'an unquoted attribute': 'put quotes around it',
  'a tag name': 'write &lt; if you mean a less-than sign, or make the field plain text',
  'an attribute name': 'write the attribute out, with a section around it if it is optional',
};

export function escapeFor({ value, raw, place }: PrintStep, placement: Placement): Escape {
  const { context, problems, urlHeads } = placement;
  const isMarkup = value.usage.shape.kind === 'html';
  const hazard = urlHeads.some((head) => head !== '' && holdsCode(head)) ? 'a URL that holds code' : hazardOf(context);
  if (hazard) {
    problems.add('unsafe-context', `No value is safe in ${hazard}`, place, HINTS[hazard]);
    // As the parser would, so that one slip gives one error.
    placement.context = scanHtml(context, 'x').context;
    return 'omit';
  }
  const inForeign = isForeign(context.foreign ?? '');
  const betweenTags = isBetweenTags(context);
  // A `<br>` would end an SVG.
  if (betweenTags && printsLines(value)) return inForeign ? 'html' : 'lines';
  if (betweenTags && raw && !isMarkup) {
    problems.add(
      'raw-output',
      'This value goes out unescaped',
      place,
      'use two braces, or declare it as t.html() if it is trusted markup',
    );
  }
  if (betweenTags && (raw || isMarkup)) return 'none';
  if (isMarkup) problems.add('unsafe-context', MISPLACED_MARKUP, place);
  const image = context.content === 'css' || isImageSource(context.element, context.attribute);
  if (context.url !== '')
    return { url: { attribute: context.state === 'value' || inForeign, css: context.content === 'css', image } };
  if (context.content === 'json' && context.json === 'string') return context.enclosing ? 'scriptJson' : 'json';
  if (context.content === 'json') {
    if (!isMarkup && !JSON_LITERALS.includes(value.usage.shape.kind)) {
      const message = 'Outside a JSON string, only a number or a boolean may stand';
      problems.add('unsafe-context', message, place, 'put double quotes around it');
    }
    return 'jsonLiteral';
  }
  if (context.content === 'css') return context.state === 'value' ? 'cssAttribute' : 'css';
  if (context.content === 'refresh') return 'component';
  return 'html';
}

/** In a comment, a value's last dash is escaped unless what follows cannot make a `-->` of it. */
export function guardComment(how: Escape, next: Step | undefined, placement: Placement): Escape {
  const { context, problems, place } = placement;
  if (context.awaited && place && next?.kind === 'text' && /^[-\]]?!?>/.test(next.text)) {
    problems.add('unsafe-context', 'No value is safe where it could end a comment or CDATA in SVG', place);
    return 'omit';
  }
  if (!inComment(context) || how === 'none') return how;
  if (next?.kind === 'text' && !ENDS_COMMENT.test(next.text) && !/^-?!?$/.test(next.text)) return how;
  if (how === 'html') return 'comment';
  if (how === 'lines') return 'commentLines';
  // CSS and URLs have no escape for a dash that every client reads.
  placement.dash = true;
  return how;
}

/** Also through a function that keeps the breaks, as in `note | lines | default("None")`. */
export function printsLines(value: Value): boolean {
  return value.kind === 'call' && (value.name === 'lines' || value.args.some(printsLines));
}
