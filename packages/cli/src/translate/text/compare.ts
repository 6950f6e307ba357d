/** A piece of a text, fit for a message of one line. */
export function brief(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ');
  return line.length > 80 ? `${[...line].slice(0, 79).join('')}…` : line;
}
