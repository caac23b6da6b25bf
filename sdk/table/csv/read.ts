import { checkWidth, chooseColumns } from "../columns.js";
import type { Head } from "../format.js";
import { peek } from "../peek.js";
import { type Row, type Table, TableError, type TableOptions, whereIs } from "../table.js";
import { detectDialect, SEP_LINE } from "./dialect.js";
import { findHeader, looksLikeData } from "./header.js";
import { type CsvRow, csvRows, isBlank } from "./rows.js";
import { unmarked } from "./write.js";

/** The header is sought, and the columns are counted, in this many rows. */
const HEAD_ROWS = 1000;
/** A code fence from a chat or a README, or the Ctrl-Z that ends a DOS file. */
const NOT_A_ROW = /^(```\w*|\x1a)$/;
const UNIT = /^(?:[-%]|[([].*[)\]])?$/;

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

  const header = findHeader(name, first, options);
  const start = header?.place ?? 0;
  const body = first.filter(({ place }) => place > start);
  const notes = noteOnce(name, options.onNote);
  if (header && options.headerLine === undefined) {
    if (first.some((row) => row.place < start && !isBlank(row))) {
      notes(start, "taken as the header, under a title. --header-line names another line.");
    } else if (looksLikeData(header, body)) {
      notes(start, "taken as the header, though it looks like data. If so, add --header-line 0.");
    }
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
  const cleaned = (cell: string = ""): string =>
    unmarked(isCrlf ? cell.replaceAll("\r\n", "\n") : cell);

  function toRow({ cells, place }: CsvRow): Row | [] {
    if (cells.some((cell, at) => cell !== "" && !isUsed[at])) {
      throw new TableError(
        `${whereIs(name, place)}: a cell is in no column of the header. If a text holds the ` +
          "delimiter, put it in quotes; or see --delimiter and --header-line.",
      );
    }
    if (header && width > 1 && titles.every((title, at) => title === (cells[at] ?? ""))) {
      notes(place, "passed over, as it repeats the header.");
      return [];
    }
    if (isUsed.lastIndexOf(true) >= cells.length) {
      notes(place, "fewer cells than the header has. The last ones are taken as empty.");
    }
    if (/^(grand |sub)?totals?:?$/i.test(cells[0]) && width > 1) {
      notes(place, "read as data, though it may be a row of totals.");
    }
    return { cells: chosen.map((at) => cleaned(cells[at])), place };
  }

  async function* batches(): AsyncGenerator<Row[]> {
    for await (const batch of peeked.all) {
      const rows: (Row | [])[] = [];
      try {
        for (const row of batch)
          if (row.place > start && !isBlank(row) && isRow(row)) rows.push(toRow(row));
      } finally {
        yield rows.flat();
      }
    }
  }
  return { name, columns: chosen.map((at) => names[at]), batches: batches() };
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
