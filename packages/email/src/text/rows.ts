/** Tells a table's row that reads as one line from one that only lays out blocks. */
import { signal } from './signals.js';

export interface Table {
  readonly isLayout: boolean;
  hasHeader: boolean;
}

export interface Row {
  readonly table: Table;
  /** Where the row and its cells start in the output, which is filled in when the row ends. */
  readonly start: number;
  readonly cells: number[];
  blocksInCell: number;
  mostBlocks: number;
  holdsTable: boolean;
}

/** Fills in the row's places, and gives what ends it. */
export function settleRow({ table, start, cells, mostBlocks, holdsTable }: Row, output: string[]): string {
  const isData = !table.isLayout && (table.hasHeader || (cells.length > 1 && mostBlocks <= 1));
  const isLine = !holdsTable && (isData || (cells.length > 1 && mostBlocks === 0));
  output[start] = signal(isLine ? 'row' : 'paragraph');
  const between = signal(!isLine ? 'paragraph' : isData ? 'cell' : 'space');
  for (const cell of cells) output[cell] = between;
  return signal(isLine ? 'endRow' : 'paragraph');
}
