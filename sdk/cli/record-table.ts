// What `encode --records --keep` prints: the kept columns, then the records. `decode` knows it by
// its header, even after a spreadsheet has saved it.
import { peek } from "../table/peek.js";
import type { TextSource } from "./encodings.js";

export const RECORD_COLUMN: string = "record";

const HEADER = new RegExp(`^[^\\r\\n]+[,;\\t]"?${RECORD_COLUMN}"?[\\r\\n]`);

/** Waits for one chunk only, so a pipe still streams. The source that it returns has lost nothing. */
export async function sniffRecordTable(source: TextSource): Promise<[boolean, TextSource]> {
  const { head, all } = await peek(source.chunks, 1, ({ length }) => length);
  // Without its NULs, UTF-16 matches too.
  const start = Buffer.concat(head).toString("latin1").replaceAll("\0", "");
  return [HEADER.test(start), { ...source, chunks: all }];
}
