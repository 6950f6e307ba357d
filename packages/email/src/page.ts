/** Settles what stands around a template's own text: its layout, a page of our own, or nothing. */
import { type ConversionContext, directionOf, escapeHtml, type Part } from '@barbershop/core/tools';
import { allParts, asHtml, type Fields, isBlank, mapBranches, templateIn, textPart } from './parts.js';
import { withPreheader } from './preheader.js';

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
    textPart(
      `<!doctype html>\n<html ${language}>\n<head>\n<meta charset="utf-8">\n<meta name="viewport" content="width=device-width,initial-scale=1">\n<title>`,
    ),
    ...asHtml(subject),
    textPart(`</title>\n</head>\n<body>\n<div ${language}>\n`),
    own,
    textPart('</div>\n</body>\n</html>\n'),
  ];
}

/** `@dir` becomes text, so that the inliner can tell which rules for a direction apply. */
function withFixedDirection(parts: readonly Part[], direction: string): Part[] {
  return parts.map((part) =>
    part.kind === 'value' && part.identity === 'given:@dir'
      ? textPart(direction)
      : mapBranches(part, (branch) => withFixedDirection(branch, direction)),
  );
}
