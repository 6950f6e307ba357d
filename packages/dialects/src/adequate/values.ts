/** Reading and escaping the drop-in's data. */

/** A text has its length and indexes. A function has nothing, since its own properties lead to a prototype. */
export function ownProperty(owner: unknown, name: string): unknown {
  if (owner === undefined || owner === null || typeof owner === 'function') return undefined;
  // Any other value, primitive or not, may be indexed by a text.
  return Object.hasOwn(owner, name) ? (owner as Record<string, unknown>)[name] : undefined;
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
const [ANY_MARK, EVERY_MARK] = [/[&<>"']/, /[&<>"']/g];

export function escapeHtml(text: string): string {
  return ANY_MARK.test(text) ? text.replace(EVERY_MARK, (mark) => ENTITIES[mark] ?? mark) : text;
}
