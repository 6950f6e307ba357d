import { builtInName } from '../functions/built-in.js';
import { FORMAT_FUNCTIONS } from '../functions/formats.js';

/** Whether the built-in function of this name prints its values in the locale's way, as `format` does. */
export function isFormatFunction(name: string): boolean {
  return Object.hasOwn(FORMAT_FUNCTIONS, builtInName(name));
}
