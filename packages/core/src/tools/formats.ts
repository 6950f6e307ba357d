import { builtInName } from '../functions/built-in.js';
import { FORMAT_FUNCTIONS } from '../functions/formats.js';
import type { DataType } from '../model/data-types.js';
import { facetOf, TYPES } from '../types/table.js';

/** Whether a value of this kind has the facet, as money has `casual`. */
export function isFacetOf(kind: DataType['kind'], name: string): boolean {
  return kind !== 'optional' && facetOf(TYPES[kind], name) !== undefined;
}

/** Whether the built-in function of this name prints its values in the locale's way, as `format` does. */
export function isFormatFunction(name: string): boolean {
  return Object.hasOwn(FORMAT_FUNCTIONS, builtInName(name));
}
