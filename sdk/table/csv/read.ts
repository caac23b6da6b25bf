import { checkWidth, chooseColumns } from "../columns.js";
import type { Head } from "../format.js";
import { peek } from "../peek.js";
import { type Row, type Table, TableError, type TableOptions, whereIs } from "../table.js";
import { detectDialect, SEP_LINE } from "./dialect.js";
import { findHeader, isComment, looksLikeData } from "./header.js";
import { JoinedHeaders } from "./joined.js";
import { type CsvRow, csvRows, isBlank } from "./rows.js";
import { unmarked } from "./write.js";

/** The header is sought, and the columns are counted, in this many rows. */
const HEAD_ROWS = 1000;
/** A code fence from a chat or a README, or the Ctrl-Z that ends a DOS file. */
const NOT_A_ROW = /^(```\w*|\x1a)$/;
const UNIT = /^(?:[-%]|[([].*[)\]])?$/;
const MARK_DROPPED =
  "an apostrophe before a number, a date or a formula is taken as a spreadsheet's mark for text, " +
  "and dropped, here and below. To keep one, write two.";

export async function readCsv(
  name: string,
  head: Head,
  chunks: AsyncIterable<string>,
  options: TableOptions,
): Promise<Table> {
  const dialect = await detectDialect(head, options.delimiter);
  const hasSepLine = SEP_LINE.test(head.text);
  const isRow = ({ cells, place }: CsvRow): boolean =>
    !(place === 1 && hasSepLine) && !(cells.length === 1 && NOT_A_ROW.test(cells[0]));
  const peeked = await peek(csvRows(name, chunks, dialect), HEAD_ROWS, ({ length }) => length);
  const first = peeked.head.flat().slice(0, HEAD_ROWS).filter(isRow);
  const hasOnlyDelimiters = head.isWhole && /^[\s,;|]*$/.test(head.text);
  if (hasOnlyDelimiters || first.every(isBlank)) throw new TableError(`${name} is empty.`);

  const isAllQuoted = /^(?:"[^\r\n]*"\s*[\r\n]){2}/.test(`${head.text}\n`);
  const found = findHeader(name, first, options, isAllQuoted);
  const header = found && !(await isDataRow(found, options)) ? found : undefined;
  const start = header?.place ?? lastComment(first, options);
  const body = first.filter(({ place }) => place > start);
  const notes = noteOnce(name, options.onNote);
  if (header && options.headerLine === undefined) {
    if (first.some((row) => row.place < start && !isBlank(row))) {
      notes(start, "taken as the header, under a title. --header-line names another line.");
    } else if (looksLikeData(header, body)) {
      notes(start, "taken as the header, though it looks like data. If so, add --header-line 0.");
    } else if (options.isList && !options.columns && header.cells.length === 1) {
      notes(start, "taken as the header. If it is an entry, add --header-line 0.");
    }
  } else if (!header && start > 0) {
    notes(start, "passed over as a comment, with any above it. If it is not, add --header-line 0.");
  }

  const [top] = body.filter((row) => !isBlank(row));
  if (!top) notes(start, "there is no row under this header.");
  else if (header && top.cells.every((cell) => UNIT.test(cell))) {
    notes(top.place, "read as data, though it may be a row of units.");
  }

  const width = header?.cells.length ?? Math.max(...body.map(({ cells }) => cells.length));
  checkWidth(name, width);
  const titles = Array.from({ length: width }, (_, at) => unmarked(header?.cells[at] ?? ""));
  const names = titles.map((title, at) => title || String(at + 1));
  // A spreadsheet saves the empty columns beside a table too. With no header, each has its place.
  const isUsed = titles.map(
    (title, at) => title !== "" || options.headerLine === 0 || body.some(({ cells }) => cells[at]),
  );
  const chosen = chooseColumns(
    name,
    names,
    options,
    [...names.keys()].filter((at) => isUsed[at]),
  );
  // A file whose rows end in CRLF has had the line breaks inside its cells converted too.
  const isCrlf = /^[^\n]*\r\n/.test(head.text);
  const cleaned = (cell: string = "", place: number): string => {
    const text = isCrlf ? cell.replaceAll("\r\n", "\n") : cell;
    const bare = unmarked(text);
    if (bare !== text) notes(place, MARK_DROPPED);
    return bare;
  };
  const joined = header && new JoinedHeaders(titles, notes);

  function toRow({ cells: given, place }: CsvRow): Row | [] {
    const cells = joined ? joined.arrange(given, place) : given;
    if (!cells) return [];
    if (cells.some((cell, at) => cell !== "" && !isUsed[at])) {
      throw new TableError(
        `${whereIs(name, place)}: a cell is in no column of the header. If a text holds the ` +
          "delimiter, put it in quotes; or see --delimiter and --header-line.",
      );
    }
    if (isUsed.lastIndexOf(true) >= cells.length) {
      notes(place, "fewer cells than the header has. The last ones are taken as empty.");
    }
    if (/^(grand |sub)?totals?:?$/i.test(cells[0]) && width > 1) {
      notes(place, "read as data, though it may be a row of totals.");
    }
    return { cells: chosen.map((at) => cleaned(cells[at], place)), place };
  }

  async function* batches(): AsyncGenerator<Row[]> {
    // Empty rows count once a row follows them, as those around a table are no part of it.
    let [emptyCount, pending, firstEmpty, hasBegun] = [0, 0, 0, header !== undefined];
    for await (const batch of peeked.all) {
      const rows: (Row | [])[] = [];
      try {
        for (const row of batch) {
          if (row.place <= start || !isRow(row)) continue;
          if (!isBlank(row)) {
            [emptyCount, pending, hasBegun] = [emptyCount + pending, 0, true];
            rows.push(toRow(row));
          } else if (hasBegun) {
            pending++;
            firstEmpty ||= row.place;
          }
        }
      } finally {
        yield rows.flat();
      }
    }
    if (emptyCount === 1) notes(firstEmpty, "1 empty row inside the table is passed over.");
    else if (emptyCount > 1)
      notes(firstEmpty, `the first of ${emptyCount} empty rows inside the table, all passed over.`);
  }
  const columns = chosen.map((at) => names[at]);
  return { name, columns, batches: batches(), hasNoHeader: !header };
}

async function isDataRow({ cells }: CsvRow, options: TableOptions): Promise<boolean> {
  const { isData, headerLine, columns = [] } = options;
  if (!isData || headerLine !== undefined) return false;
  for (const cell of cells) if (!columns.includes(cell) && (await isData(cell))) return true;
  return false;
}

/** The line of the last comment above rows that have no header, or 0. */
function lastComment(rows: readonly CsvRow[], { headerLine }: TableOptions): number {
  const filled = rows.filter((row) => !isBlank(row));
  const at = headerLine === 0 ? 0 : filled.findIndex((row) => !isComment(row));
  return filled[at - 1]?.place ?? 0;
}

function noteOnce(
  name: string,
  onNote: TableOptions["onNote"],
): (line: number, message: string) => void {
  const said = new Set<string>();
  return (line: number, message: string): void => {
    if (!said.has(message)) onNote?.(`${whereIs(name, line)}: ${message}`);
    said.add(message);
  };
}
