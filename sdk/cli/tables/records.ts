// What `encode --records --keep` prints: the kept columns, and the records. `decode` knows it by
// its header, even after a spreadsheet has saved it.
import { peek } from "../../table/peek.js";
import { type Row, type Table, type TableOptions, whereIs } from "../../table/table.js";
import type { TextSource } from "../input/encodings.js";
import { note } from "../output.js";

export const RECORD_COLUMN: string = "record";

/** The header is sought in this many lines. */
const HEAD_LINES = 42;
const HEADER = new RegExp(`(?:^|([,;|\\t]))[ "]*${RECORD_COLUMN}[ "]*(?:$|([,;|\\t]))`, "i");
const HEX_LINE = /^(?:0x)?(?:[\da-f]{2}){3,}$/i;

type Layout = Pick<TableOptions, "headerLine" | "delimiter">;

/** Waits for one chunk only, so a pipe still streams. The source that it returns has lost nothing. */
export async function sniffRecordTable(
  source: TextSource,
): Promise<[Layout | undefined, TextSource]> {
  const { head, all } = await peek(source.chunks, 1, ({ length }) => length);
  // Without its NULs and its mark, UTF-16 matches too.
  const lines = Buffer.concat(head)
    .toString("latin1")
    .replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g, "")
    .split(/\r\n?|\n/, HEAD_LINES);
  const at = lines.findIndex((line) => HEADER.test(line) || HEX_LINE.test(line));
  const found = HEADER.exec(lines[at] ?? "");
  if (found && at > 0)
    note(
      `${whereIs(source.name, at + 1)}: taken as the header. The lines above it are passed over.`,
    );
  const layout = found ? { headerLine: at + 1, delimiter: found[1] ?? found[2] } : undefined;
  return [layout, { ...source, chunks: all }];
}

/** The table with its column of records last, or `undefined` if it has none. */
export function withRecordsLast(table: Table): Table | undefined {
  const from = table.columns.findLastIndex((name) => name.trim().toLowerCase() === RECORD_COLUMN);
  if (from === -1) return undefined;
  if (from === table.columns.length - 1) return table;
  const moved = (cells: string[]): string[] => [
    ...cells.filter((_, at) => at !== from),
    cells[from],
  ];
  async function* batches(): AsyncGenerator<Row[]> {
    for await (const batch of table.batches)
      yield batch.map(({ cells, place }) => ({ cells: moved(cells), place }));
  }
  return { ...table, columns: moved(table.columns), batches: batches() };
}
