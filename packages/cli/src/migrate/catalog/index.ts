/** Turns i18next and ICU catalogs into a theme's phrases, and `{{t "key"}}` into references to them. */
import { Catalog, type CatalogOptions } from './catalog.js';

export { withPhrases } from './calls.js';
export type { Catalog };

/** Each path is a JSON file, or a folder of them. */
export function readCatalog(paths: readonly string[], options: CatalogOptions = {}): Catalog {
  return new Catalog(paths, options);
}
