/** Settles what stands around a template's own text: its layout, a page of our own, or nothing. */
import { type ConversionContext, directionOf, escapeHtml, type Part } from '@barbershop/core/tools';
import { allParts, branchesOf, mapBranches, withBranches } from './parts.js';

type Fields = { readonly [name: string]: readonly Part[] | undefined };

/** Keeps an inbox from running on into the message. Outlook on Windows heeds only `mso-hide`. */
const PREHEADER_START = '<div data-text="skip" style="display:none;max-height:0;overflow:hidden;mso-hide:all">';
const PREHEADER_END = `${'&#847;&zwnj;&nbsp;'.repeat(60)}</div>`;

const text = (written: string): Part => ({ kind: 'text', text: written });
const isTemplate = (part: Part): boolean => part.kind === 'included' && part.role === 'template';
const isBlank = (part: Part): boolean => part.kind === 'text' && part.text.trim() === '';

export function makePage(fields: Fields, context: ConversionContext): Fields {
  const { html, subject = [], preheader } = fields;
  const own = html && templateIn(html);
  if (!html || !own) return fields;
  const isWhole = startsDocument(own);
  const isBare = context.writtenAs.html === 'markdown' && html.every((part) => part === own || isBlank(part));
  const page = withFixedDirection(
    isWhole ? [own] : isBare ? minimalPage(own, subject, context.locale) : html,
    directionOf(context.locale),
  );
  const ownText = isWhole && fields.text && templateIn(fields.text);
  return {
    ...fields,
    html: preheader ? withPreheader(page, preheader, context) : page,
    text: ownText ? [ownText] : fields.text && withoutEmptyLines(fields.text),
  };
}

function templateIn(parts: readonly Part[]): Part | undefined {
  return parts.find(isTemplate) ?? allParts(parts).find(isTemplate);
}

function startsDocument(own: Part): boolean {
  const written = allParts([own])
    .map((part) => (part.kind === 'text' ? part.text : part.kind === 'value' ? 'x' : ''))
    .join('');
  // Sticky and in a loop, since one pattern for them all would backtrack.
  const prologue = /\s+|<!--.*?-->|<\?xml[^>]*>/sy;
  let start = 0;
  while (prologue.test(written)) start = prologue.lastIndex;
  return /^<(?:!doctype|html|head|body)[\s>]/i.test(written.slice(start, start + 10));
}

/** An empty phrase on a line of its own, such as a footer that nobody wrote, leaves no line. */
function withoutEmptyLines(parts: readonly Part[]): Part[] {
  return parts.map((part, index) => {
    const [start, phrase] = [parts[index - 2], parts[index - 1]];
    const isEmpty = phrase?.kind === 'included' && phrase.role === 'phrase' && phrase.parts.every(isBlank);
    const follows = isEmpty && start?.kind === 'text' && start.text.endsWith('\n');
    return follows && part.kind === 'text' ? { ...part, text: part.text.replace(/^\r?\n/, '') } : part;
  });
}

function minimalPage(own: Part, subject: readonly Part[], locale: string): Part[] {
  const language = `lang="${escapeHtml(locale)}" dir="${directionOf(locale)}"`;
  return [
    text(
      `<!doctype html>\n<html ${language}>\n<head>\n<meta charset="utf-8">\n<meta name="viewport" content="width=device-width,initial-scale=1">\n<title>`,
    ),
    ...asHtml(subject),
    text(`</title>\n</head>\n<body>\n<div ${language}>\n`),
    own,
    text('</div>\n</body>\n</html>\n'),
  ];
}

/** The parts of a plain field, where nothing is markup. */
function asHtml(parts: readonly Part[]): Part[] {
  return parts.flatMap((part): Part | Part[] => {
    if (part.kind === 'text') return { ...part, text: escapeHtml(part.text) };
    if (part.kind === 'value') return part.type === 'html' ? { ...part, type: 'string' } : part;
    return part.kind === 'included' ? asHtml(part.parts) : withBranches(part, branchesOf(part).map(asHtml));
  });
}

/** `@dir` becomes text, so that the inliner can tell which rules for a direction apply. */
function withFixedDirection(parts: readonly Part[], direction: string): Part[] {
  return parts.map((part) =>
    part.kind === 'value' && part.identity === 'given:@dir'
      ? text(direction)
      : mapBranches(part, (branch) => withFixedDirection(branch, direction)),
  );
}

function withPreheader(
  page: readonly Part[],
  preheader: readonly Part[],
  { report }: ConversionContext,
): readonly Part[] {
  const isPrinted = allParts(page).some(
    (part) => part.kind === 'value' && part.identity.includes('finished:preheader'),
  );
  const words = asHtml(preheader);
  if (isPrinted || words.every(isBlank)) return page;
  const hidden = [text(PREHEADER_START), ...words, text(PREHEADER_END)];
  const all = allParts(page).filter((part) => part.kind === 'text');
  const place = bodyStart(all);
  if (!place) return [...hidden, ...page];
  const insert = (parts: readonly Part[]): Part[] =>
    parts.flatMap((part): Part | Part[] => {
      if (part !== place.part) return part.kind === 'included' ? { ...part, parts: insert(part.parts) } : part;
      return [{ ...part, text: part.text.slice(0, place.at) }, ...hidden, text(part.text.slice(place.at))];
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
