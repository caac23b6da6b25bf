// An even sample of a table of any length, in flat memory. The same table gives the same sample.
import { checkCells, type Table, TableError } from "../table/table.js";
import { Variation } from "./variation.js";

const MOST_ROWS = 6000;
const MOST_CHARACTERS = 500_000;

export interface Sample {
  rowCount: number;
  columns: string[];
  /** In an order that has nothing to do with the table's. */
  rows: string[][];
  /** Where each of them stands in the table. */
  positions: number[];
  /** For each column in which only numbers vary, over the whole table: which ones do. */
  varyingNumbers: (number[] | undefined)[];
}

export async function sampleOf(table: Table, onRows?: (count: number) => void): Promise<Sample> {
  let kept: { cells: string[]; position: number; lot: number; size: number }[] = [];
  let [rowCount, size, highestLot] = [0, 0, 2 ** 32];
  const variations = table.columns.map(() => new Variation());
  for await (const batch of table.batches) {
    for (const { cells, place } of batch) {
      const lot = lotOf(rowCount++);
      checkCells(table.name, { cells, place });
      variations.forEach((variation, at) => variation.see(cells[at]));
      if (lot > highestLot) continue;
      // A slice of a string would keep the whole chunk that it was cut from.
      const json = JSON.stringify(cells);
      kept.push({
        cells: JSON.parse(json) as string[],
        position: rowCount,
        lot,
        size: json.length,
      });
      size += json.length;
      while (kept.length > 1 && (kept.length > MOST_ROWS || size > MOST_CHARACTERS)) {
        highestLot *= 0.9;
        kept = kept.filter((row, at) => row.lot <= highestLot || at === 0);
        size = kept.reduce((sum, row) => sum + row.size, 0);
      }
    }
    onRows?.(rowCount);
  }
  if (!kept.some(({ cells }) => cells.some(Boolean))) {
    throw new TableError(`${table.name} has no text to estimate.`);
  }
  const rows = kept.sort((a, b) => a.lot - b.lot).map(({ cells }) => cells);
  return {
    rowCount,
    columns: table.columns,
    rows,
    positions: kept.map(({ position }) => position),
    varyingNumbers: variations.map(({ numbers }) => numbers),
  };
}

/** Scatters the rows' numbers, so that a table with a period in it is still sampled evenly. */
function lotOf(index: number): number {
  const mixed = Math.imul(index ^ (index >>> 16) ^ 0x5bd1e995, 0x9e3779b1);
  const again = Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d);
  return (again ^ (again >>> 13)) >>> 0;
}
