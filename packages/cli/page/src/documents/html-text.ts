const UNSEEN = 'head, style, script, template, [hidden], [aria-hidden="true"]';
const PARAGRAPHS = 'p, h1, h2, h3, h4, h5, h6, table, ul, ol, blockquote, hr';

/** Roughly what a text-only reader makes of HTML. A parsed document is inert: it runs and loads nothing. */
export function textOfHtml(html: string): string {
  const { body } = new DOMParser().parseFromString(html.replace(/[ \t\r\n]+/g, ' '), 'text/html');
  const each = (selector: string, change: (element: Element) => void): void =>
    body.querySelectorAll(selector).forEach(change);
  each(UNSEEN, (element) => element.remove());
  each('img', (image) => image.replaceWith(image.getAttribute('alt') ?? ''));
  each('a[href]', (link) => link.append(` (${link.getAttribute('href')})`));
  each('td, th', (cell) => cell.after(' '));
  each('br, tr, li, div', (line) => line.after('\n'));
  each(PARAGRAPHS, (block) => block.replaceWith('\n\n', block, '\n\n'));
  const lines = (body.textContent ?? '').split('\n').map((line) => line.replace(/ +/g, ' ').trim());
  return lines
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

const SNIPPET_LENGTH = 200;
/** Blanks that do not collapse. A run of them after a preheader keeps the body's words out of the inbox. */
const FILLER =
  /[\u00a0\u2000-\u200a\u2800\p{Default_Ignorable_Code_Point}](?: ?[\u00a0\u2000-\u200a\u2800\p{Default_Ignorable_Code_Point}]){19}/u;

/** What an inbox shows after the subject: the first words, hidden or not, which is how a preheader works. */
export function snippetOfHtml(html: string): string {
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  for (const element of body.querySelectorAll('style, script, title')) element.remove();
  for (const block of body.querySelectorAll(`${PARAGRAPHS}, br, div, li, td, th`)) block.replaceWith(' ', block, ' ');
  const [words = ''] = (body.textContent ?? '').replace(/[ \t\r\n]+/g, ' ').split(FILLER, 1);
  return [...words.trim()].slice(0, SNIPPET_LENGTH).join('');
}
