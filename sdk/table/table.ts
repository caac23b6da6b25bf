// What every reader of tables takes and gives. Nothing in this folder needs Node.
import { WordBinError } from "../codec/errors.js";
import { textToBytes } from "../codec/payload.js";

export const TABLE_FORMATS = ["csv", "tsv", "json", "jsonl", "lines"] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

/** Keeps memory flat when a quote or a bracket is never closed. */
export const MAX_ROW_LENGTH: number = 2 ** 22;
export const MAX_COLUMNS: number = 1024;

export interface TableSource {
  /** What to call it in messages. */
  name: string;
  chunks: AsyncIterable<string> | Iterable<string>;
  /** The same text from its start, unless it can be read only once. */
  reopen?: () => AsyncIterable<string> | Iterable<string>;
}

/** Each column is given by its name, or its number from 1. */
export interface ColumnChoice {
  /** Defaults to all, or for token metadata to its traits. */
  columns?: readonly string[];
  skip?: readonly string[];
  /** These come first in each row, and are not among the defaults. */
  keep?: readonly string[];
}

export interface TableOptions extends ColumnChoice {
  /** For CSV; detected by default. */
  delimiter?: string;
  /** For CSV: the header's line, or 0 for none; detected by default. */
  headerLine?: number;
  /** Take the first line of a CSV file with one column as data, unless `columns` names it. */
  isList?: boolean;
  /** For CSV: knows a cell that no header holds, so that a file with none loses no row. */
  isData?: (cell: string) => Promise<boolean>;
  /** Told of whatever was passed over or had to be guessed. */
  onNote?: (message: string) => void;
}

export interface Row {
  cells: string[];
  /** The line that it ends on, or its file. */
  place: number | string;
}

export interface Table {
  name: string;
  columns: string[];
  batches: AsyncIterable<Row[]>;
  /** It is CSV whose columns have only numbers. */
  hasNoHeader?: boolean;
  /** It is a plain list, with one text a line. */
  isLines?: boolean;
}

export class TableError extends WordBinError {
  override name: string = "TableError";
}

export function whereIs(name: string, place: Row["place"]): string {
  return `${name}, ${typeof place === "number" ? `line ${place}` : place}`;
}

/** Refuses a row with a text that cannot be encoded, and says where it is. */
export function checkCells(name: string, { cells, place }: Row): void {
  try {
    for (const cell of cells) textToBytes(cell);
  } catch (error) {
    if (!(error instanceof WordBinError)) throw error;
    throw new TableError(`${whereIs(name, place)}: ${error.message}`);
  }
}
