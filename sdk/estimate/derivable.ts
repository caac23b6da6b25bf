// The columns that no contract would store: a token's number, or one text for all the rows.
import type { Sample } from "./sample.js";

/** With fewer rows, that a column never varies says little. */
const FEWEST_TO_LEAVE_OUT = 5;
const ID_NAME = /^\.?(?:(?:token|nft)[ _-]?(?:id|no|number)?|id|#|no\.?|index|edition|file|key)$/i;

/**
 * Distinct numbers may be data, such as a power or a rank. They number the rows only if they count
 * them in order, are marked as IDs, or repeat a column that is either.
 */
export function derivableColumns({ columns, rows, positions }: Sample): number[] {
  if (rows.length < FEWEST_TO_LEAVE_OUT) return [];
  const series = columns.map((_, at) => seriesIn(rows.map((cells) => cells[at])));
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

/** Each number that varies from text to text, or `undefined` if anything else does. */
function seriesIn(texts: string[]): bigint[][] | undefined {
  if (new Set(texts.map((text) => text.replace(/\d+/g, "0"))).size > 1) return undefined;
  const digits = texts.map((text): string[] => text.match(/\d+/g) ?? []);
  return digits[0]
    .map((_, at) => digits.map((each) => each[at]))
    .filter((numbers) => numbers.some((each) => each !== numbers[0]))
    .map((numbers) => numbers.map(BigInt));
}
