/** Reading and escaping the drop-in's data. */
import { ownProperty } from '../own-property.js';

/** A function has no members here, since its own properties lead to a prototype. */
export function memberOf(owner: unknown, name: string): unknown {
  return typeof owner === 'function' ? undefined : ownProperty(owner, name);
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
