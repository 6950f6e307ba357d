/** A header must stay one line, or a value could add headers of its own. */
export function finishHeader(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
}
