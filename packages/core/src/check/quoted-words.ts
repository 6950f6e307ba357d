/** Escapes the words of a phrase that stands within quotes: in an attribute, or in a JSON string. */
import type { HtmlContext } from '../encoding/html-context.js';
import { scanHtml } from '../encoding/html-scanner.js';
import type { TextStep } from './typed-tree.js';

type Escape = (text: string) => string;

/** For each phrase that is open, outermost first, the escape that the place of its start calls for. */
export type OpenWords = readonly (Escape | undefined)[];

function escapeAt({ state, quote, content, json }: HtmlContext): Escape | undefined {
  if (content === 'json' && json === 'string')
    return (text) => JSON.stringify(text).slice(1, -1).replaceAll('<', '\\u003c');
  return state === 'value' ? (text) => text.replaceAll(quote, quote === '"' ? '&quot;' : '&#39;') : undefined;
}

export function escapeWords(
  { text, words = [] }: TextStep,
  before: HtmlContext,
  outer: OpenWords,
): { text: string; open: OpenWords } {
  const open = [...outer];
  let [escaped, from, context] = ['', 0, before];
  const take = (to: number): string => (open.at(-1) ?? String)(text.slice(from, to));
  for (const { at, starts } of words) {
    const piece = take(at);
    context = scanHtml(context, piece).context;
    escaped += piece;
    from = at;
    if (starts) open.push(escapeAt(context));
    else open.pop();
  }
  return { text: escaped + take(text.length), open };
}
