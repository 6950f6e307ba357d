/** Hides the preheader at the start of the body, where an inbox takes its preview from. */
import type { ConversionContext, Part } from '@barbershop/core/tools';
import { allParts, asHtml, isBlank, textPart } from './parts.js';

/** Keeps an inbox from running on into the message. Outlook on Windows heeds only `mso-hide`. */
const PREHEADER_START = '<div data-text="skip" style="display:none;max-height:0;overflow:hidden;mso-hide:all">';
const PREHEADER_END = `${'&#847;&zwnj;&nbsp;'.repeat(60)}</div>`;

/** False for a preheader that is blank, or that the page prints itself. */
export function needsPlace(preheader: readonly Part[], page: readonly Part[]): boolean {
  const isPreheader = (part: Part): boolean => part.kind === 'value' && part.identity.includes('finished:preheader');
  return !asHtml(preheader).every(isBlank) && !allParts(page).some(isPreheader);
}

export function withPreheader(
  page: readonly Part[],
  preheader: readonly Part[],
  { report }: ConversionContext,
): readonly Part[] {
  if (!needsPlace(preheader, page)) return page;
  const hidden = [textPart(PREHEADER_START), ...asHtml(preheader), textPart(PREHEADER_END)];
  const all = allParts(page).filter((part) => part.kind === 'text');
  const place = bodyStart(all);
  if (!place) return [...hidden, ...page];
  const insert = (parts: readonly Part[]): Part[] =>
    parts.flatMap((part): Part | Part[] => {
      if (part !== place.part) return part.kind === 'included' ? { ...part, parts: insert(part.parts) } : part;
      return [{ ...part, text: part.text.slice(0, place.at) }, ...hidden, textPart(part.text.slice(place.at))];
    });
  const placed = insert(page);
  if (!allParts(placed).includes(place.part)) return placed;
  const hint = 'print {{@field.preheader}} there, in a hidden element';
  report({
    code: 'syntax',
    message: 'The preheader has no place, since <body> is within a section',
    hint,
    at: place.part,
    offset: place.at - 1,
  });
  return page;
}

/** Just after the `body` tag, or where that is left out, after the last of what must precede it. */
function bodyStart<Text extends { text: string }>(texts: readonly Text[]): { part: Text; at: number } | undefined {
  const written = texts.map((part) => part.text).join('');
  const tags =
    /<!--.*?(?:-->|$)|<(style|script|title)\b.*?(?:<\/\1\s*>|$)|<(\/?[a-z!][^\s>]*)(?:"[^"]*(?:"|$)|'[^']*(?:'|$)|[^>"'])*>?/gis;
  let end = 0;
  for (const { 0: tag, 2: name, index } of written.matchAll(tags)) {
    if (name === undefined && end === 0) continue;
    if (name !== undefined && !/^(?:!doctype|html|\/?head|meta|link|base|\/?noscript|body)$/i.test(name)) break;
    if (name !== undefined || !tag.startsWith('<!--')) end = index + tag.length;
    if (name?.toLowerCase() === 'body') break;
  }
  if (end === 0) return undefined;
  for (const part of texts) {
    if (end <= part.text.length) return { part, at: end };
    end -= part.text.length;
  }
  return undefined;
}
