// The columns that no contract would store: a token's number, or one text for all the rows.
import type { Sample } from "./sample.js";
import { numbersIn } from "./variation.js";

/** With fewer rows, that a column never varies says little. */
const FEWEST_TO_LEAVE_OUT = 5;
const ID_NAME = /^\.?(?:(?:token|nft)[ _-]?(?:id|no|number)?|id|#|no\.?|index|edition|file|key)$/i;

/**
 * Distinct numbers may be data, such as a power or a rank. They number the rows only if they count
 * them in order, are marked as IDs, or repeat a column that is either.
 */
export function derivableColumns({ columns, rows, positions, varyingNumbers }: Sample): number[] {
  if (rows.length < FEWEST_TO_LEAVE_OUT) return [];
  const series = varyingNumbers.map((places, at) =>
    places?.map((place) => rows.map((cells) => BigInt(numbersIn(cells[at])[place]))),
  );
  const isCounter = (numbers: bigint[]): boolean =>
    numbers.every((each, at) => each - numbers[0] === BigInt(positions[at] - positions[0]));
  const isId = (numbers: bigint[], at: number): boolean =>
    new Set(numbers).size === rows.length &&
    (ID_NAME.test(columns[at]) || /\S *#\d+$/.test(rows[0][at]) || isCounter(numbers));
  const ids = new Set(
    series.flatMap((each = [], at) => each.filter((numbers) => isId(numbers, at)).map(String)),
  );
  const derivable = [...columns.keys()].filter((at) =>
    series[at]?.every((numbers) => ids.has(String(numbers))),
  );
  return derivable.length < columns.length ? derivable : [];
}
