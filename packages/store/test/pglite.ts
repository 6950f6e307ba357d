/** PGlite takes seconds to start, so the test files of a process share one, and keep apart by schemas. */
import { PGlite } from '@electric-sql/pglite';

let database: PGlite | undefined;
let schemas = 0;

export function sharedPglite(): PGlite {
  database ??= new PGlite();
  return database;
}

export const newSchemaName = () => `test_${++schemas}`;
