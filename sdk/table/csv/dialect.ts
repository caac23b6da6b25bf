import type { Head } from "../format.js";
import { type CsvRow, type Dialect, isBlank, RowParser, usedColumns } from "./rows.js";

/** The first wins a tie: commas are common inside cells, and tabs are not. */
const DELIMITERS = ["\t", ";", ",", "|"];
/** The unit separator, which no file of one column holds. */
const NO_DELIMITER = "\x1f";
/** Tells Excel the delimiter. */
export const SEP_LINE: RegExp = /^"?sep=(.)"?[\r\n]/i;

export interface Fit extends Dialect {
  /** The commonest number of cells in a row, and the share of rows that have it. */
  width: number;
  share: number;
  rowCount: number;
  /** Whether the rows stop at a misplaced quote. */
  isCutShort: boolean;
  /** How many columns hold anything. */
  usedWidth: number;
  rows: CsvRow[];
}

/** The dialect that splits the most rows alike. */
export async function detectDialect(head: Head, given?: string): Promise<Fit> {
  const named = given ?? SEP_LINE.exec(head.text)?.[1];
  if (named !== undefined) return fitOf(head, named);
  let best: Fit | undefined;
  for (const delimiter of DELIMITERS.filter((each) => head.text.includes(each))) {
    const fit = await fitOf(head, delimiter);
    if (fit.width > 1 && (!best || scoreOf(fit) > scoreOf(best))) best = fit;
  }
  return best ?? fitOf(head, NO_DELIMITER);
}

/** Splitting every row alike comes first, as a wrong dialect makes more rows of a quoted cell's lines. */
function scoreOf({ share, rowCount, isCutShort }: Fit): number {
  return share === 1 && rowCount > 1 && !isCutShort ? Infinity : Math.round(share * rowCount);
}

async function fitOf(head: Head, delimiter: string, isQuoted: boolean = true): Promise<Fit> {
  const parser = new RowParser("", { delimiter, isQuoted });
  const rows = await parser.write(head.text);
  if (head.isWhole && !parser.fault) rows.push(...(await parser.end()));
  if (parser.fault && isQuoted && (delimiter === "\t" || delimiter === NO_DELIMITER)) {
    // Unless some cell is quoted for a reason, the quotes are part of the text.
    const needsQuotes = rows.some(({ cells }) => cells.some((cell) => /[\t\r\n]/.test(cell)));
    if (!needsQuotes && !head.text.includes('""')) return fitOf(head, delimiter, false);
  }

  const widths = rows.filter((row) => !isBlank(row)).map(({ cells }) => cells.length);
  const counts = new Map<number, number>();
  for (const width of widths) if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
  const [[width, count] = [1, 0]] = [...counts].sort((a, b) => b[1] - a[1]);
  // Rows may leave out their last empty cells, but a few split rows do not make a table.
  const splitCount = widths.filter((each) => each > 1).length;
  const isPair = widths.length === 2 && widths[0] === 2 && usedColumns(rows).size === 1;
  const isTable =
    isPair ||
    2 * splitCount > widths.length ||
    (widths.at(-1) === width && count > 1 && widths.length < 8);
  return {
    delimiter,
    isQuoted,
    width: isTable ? width : 1,
    share: count / Math.max(1, widths.length),
    rowCount: widths.length,
    isCutShort: parser.fault !== undefined,
    usedWidth: usedColumns(rows).size,
    rows,
  };
}
