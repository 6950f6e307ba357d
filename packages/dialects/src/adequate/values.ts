/** Reading the drop-in's data. */
import { ownProperty } from '../own-property.js';

/** A function has no members here, since its own properties lead to a prototype. */
export function memberOf(owner: unknown, name: string): unknown {
  return typeof owner === 'function' ? undefined : ownProperty(owner, name);
}
