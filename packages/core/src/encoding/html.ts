import type { EncodingDefinition } from './definition.js';

export const htmlEncoding: EncodingDefinition = { escape: 'byHtmlContext' };

const SPECIAL = /["&'<>]/g;

/** Escapes exactly the five characters that can end a text or a quoted attribute. */
export function escapeHtml(text: string): string {
  let escaped = '';
  let copied = 0;
  // `test` finds the next one faster than a loop over the text, and allocates no match.
  SPECIAL.lastIndex = 0;
  while (SPECIAL.test(text)) {
    const index = SPECIAL.lastIndex - 1;
    escaped += text.slice(copied, index) + entityOf(text.charCodeAt(index));
    copied = index + 1;
  }
  return copied === 0 ? text : escaped + text.slice(copied);
}

function entityOf(unit: number): string {
  switch (unit) {
    case 0x22:
      return '&quot;';
    case 0x26:
      return '&amp;';
    case 0x27:
      return '&#39;';
    case 0x3c:
      return '&lt;';
    case 0x3e:
      return '&gt;';
    default:
      return '';
  }
}

const NAMED: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"' };

/** Undoes {@link escapeHtml}, and Handlebars' escape, which also writes `=` and the backtick as numbers. */
export function unescapeHtml(text: string): string {
  return text.replace(
    /&(?:(amp|lt|gt|quot)|#(39|x27|x3D|x60));/g,
    (_, name: string, code: string) => NAMED[name] ?? String.fromCharCode(Number(`0${code}`)),
  );
}
