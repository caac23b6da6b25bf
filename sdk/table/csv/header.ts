// Finds the header under whatever a spreadsheet's author put above it.
import { findColumn } from "../columns.js";
import { TableError, type TableOptions } from "../table.js";
import { type CsvRow, isBlank, usedColumns } from "./rows.js";

/** The most rows, blank ones aside, that may stand above the header. */
const MOST_TITLE_ROWS = 20;
/** What columns are often called, and texts seldom are. */
const COLUMN_NAME = /^(?:(?:token[ _]?)?(?:id|name)|(?:word|label|text|title|term|value)s?)$/i;
const NUMBER = /^-?\d+(?:\.\d+)?$/;

/**
 * Takes the first rows of a file. `undefined` if it has no header. `isAllQuoted`: a program wrote
 * it, so even a list may have one.
 */
export function findHeader(
  name: string,
  rows: readonly CsvRow[],
  { headerLine, columns, isList }: TableOptions,
  isAllQuoted: boolean,
): CsvRow | undefined {
  if (headerLine === 0) return undefined;
  const filled = rows.filter((row) => !isBlank(row));
  if (headerLine !== undefined) {
    const header = rows.find(({ place }) => place >= headerLine);
    if (header && !isBlank(header)) return header;
    throw new TableError(`${name} has no header at line ${headerLine}.`);
  }
  const candidates = filled.slice(0, MOST_TITLE_ROWS + 1);
  const names = columns?.filter((column) => !/^\d+$/.test(column)) ?? [];
  const hasNames = ({ cells }: CsvRow): boolean =>
    names.length > 0 && names.every((each) => findColumn(cells, each) !== -1);
  if (isList && !columns && usedColumns(filled).size < 2)
    return isAllQuoted && readsAsHeader(filled[0], []) ? filled[0] : undefined;

  const untitled = candidates.find((row) => !isTitle(row, rows)) ?? filled[0];
  const likeliest = underDetails(filled.slice(filled.indexOf(untitled))) ?? untitled;
  return hasNames(likeliest) ? likeliest : (candidates.find(hasNames) ?? likeliest);
}

/** Whether a row has a column's usual name, or words over a column of numbers. */
export function readsAsHeader({ cells }: CsvRow, below: readonly CsvRow[]): boolean {
  if (cells.some((cell) => NUMBER.test(cell))) return false;
  const isOverNumbers = (at: number): boolean =>
    below.length > 1 && below.every((row) => NUMBER.test(row.cells[at] ?? ""));
  return cells.some((cell, at) => COLUMN_NAME.test(cell) || (cell !== "" && isOverNumbers(at)));
}

/** `# Exported: today`, but not a column's name, such as `# of items`. */
export function isComment({ cells }: CsvRow): boolean {
  return /^# (?!of )\S+(?::| \S)|^#\w+: /.test(cells[0]);
}

/** The header of a wider table, under details in pairs such as `Exported,today`. */
function underDetails(filled: readonly CsvRow[]): CsvRow | undefined {
  const at = filled.findIndex(({ cells }) => cells.slice(2).some(Boolean));
  if (at < 1 || at > MOST_TITLE_ROWS) return undefined;
  const [header, ...below] = filled.slice(at);
  const width = usedColumns(filled).size;
  if (below.length === 0 || filledCount(header) < width || looksLikeData(header, below))
    return undefined;
  // A sheet pads its details to the table's width, and then only the header's words tell.
  const areShort = filled.every(({ cells }, each) => cells.length < width === each < at);
  return (areShort && at > 1) || readsAsHeader(header, below) ? header : undefined;
}

/** A header names most of the columns in use. A title, a date or a row of group names does not. */
function isTitle(row: CsvRow, rows: readonly CsvRow[]): boolean {
  const below = rows.filter(({ place }) => place > row.place);
  if (below.every(isBlank)) return false;
  const used = usedColumns(below);
  const named = filledCount(row);
  // A header may start with a count, as in `# items sold,Hat`.
  if (isComment(row) && (used.size < 2 || row.cells[0].includes(":"))) return true;
  const gap = below.findIndex(isBlank);
  if (used.size < 2) {
    // Over one column, only the one gap of the file sets a title off.
    const body = below.slice(
      1,
      below.findLastIndex((each) => !isBlank(each)),
    );
    return named === 1 && gap === 0 && body.length > 0 && !body.some(isBlank);
  }
  if (/^# \S/.test(row.cells[0]) && named < used.size) return true;
  // An index column often has no name.
  if ([...used].every((at) => at === 0 || row.cells[at])) return false;
  const isAboveGap = gap !== -1 && below.slice(0, gap).every((each) => filledCount(each) <= 2);
  return 2 * named <= used.size || (named <= 2 && isAboveGap);
}

function filledCount({ cells }: CsvRow): number {
  return cells.filter(Boolean).length;
}

/** Whether the supposed header reads like one more row of data. */
export function looksLikeData(header: CsvRow, below: readonly CsvRow[]): boolean {
  const rows = below.filter(({ cells }) => cells.join() !== header.cells.join());
  return header.cells.some(
    (cell, at) =>
      /^\d+$/.test(cell) || (cell !== "" && rows.some(({ cells }) => cells[at] === cell)),
  );
}
