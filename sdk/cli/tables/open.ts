// Opens a file, a folder, a URL or standard input as a table.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { chooseColumns, listed } from "../../table/columns.js";
import { checkList, detectFormat } from "../../table/detect.js";
import { readFolder } from "../../table/folder.js";
import { formatByName, headOf } from "../../table/format.js";
import { readTable } from "../../table/read.js";
import type { Row, Table, TableOptions, TableSource } from "../../table/table.js";
import { fileError } from "../errors.js";
import { textChunks, type TextSource } from "../input/encodings.js";
import { fileSource, splitLines, statOf } from "../input/text-file.js";
import { note } from "../output.js";
import { asksForTable, type TableFlags } from "./options.js";

/** `isList`: unless its name, its content or a flag says otherwise, the input is plain lines. */
export async function openTable(
  source: TextSource,
  flags: TableFlags,
  { isList, onNote = note }: Pick<TableOptions, "isList" | "onNote"> = {},
): Promise<Table> {
  const { name, path, encoding } = source;
  const options: TableOptions = { ...flags, isList, onNote };
  const stats = statOf(path);
  if (path && stats?.isDirectory())
    return announced(await openFolder(path, flags, options), onNote);

  const reopen = path && stats?.isFile() ? () => textChunks(fileSource(path, encoding)) : undefined;
  const [head, text] = await headOf({ name, chunks: textChunks(source), reopen });
  let format = flags.table ?? formatByName(name);
  const mayBeList = isList && !asksForTable(flags);
  if (mayBeList && format !== "json" && format !== "jsonl") await checkList(name, head);
  if (mayBeList && !format) {
    format = await detectFormat(head, () =>
      onNote(`${name} is read as one text a line. If it is a table, add --table csv.`),
    );
    if (format !== "lines") {
      onNote(
        `${name} is read as ${format.toUpperCase()}. If each line is one text, add --table lines.`,
      );
    }
  }
  if (format === "lines") return linesAsTable(text, flags);
  return announced(await readTable(text, options, format), onNote);
}

function openFolder(path: string, { encoding }: TableFlags, options: TableOptions): Promise<Table> {
  const guarded = <Result>(each: string, read: (each: string) => Result): Result => {
    try {
      return read(each);
    } catch (error) {
      throw fileError("read", each, error);
    }
  };
  const read = (file: string): AsyncIterable<string> => {
    const name = join(path, file);
    return textChunks({ name, chunks: [guarded(name, (each) => readFileSync(each))], encoding });
  };
  const fileNames = guarded(path, (each) => readdirSync(each, { withFileTypes: true }))
    .filter((entry) => !entry.isDirectory())
    .map(({ name }) => name);
  return readFolder({ name: path, fileNames, read }, options);
}

function linesAsTable(
  { name, chunks }: TableSource & { chunks: AsyncIterable<string> },
  flags: TableFlags,
): Table {
  const columns = chooseColumns(name, ["text"], flags).map(() => "text");
  async function* batches(): AsyncGenerator<Row[]> {
    let place = 0;
    for await (const lines of splitLines(name, chunks)) {
      yield lines
        .map((line) => ({ cells: columns.map(() => line), place: ++place }))
        .filter(({ cells }) => cells[0].trim() !== "");
    }
  }
  return { name, columns, batches: batches(), isLines: true };
}

/** A record holds no names, so the user needs to know the order of its fields. */
function announced(table: Table, onNote: (message: string) => void): Table {
  onNote(
    table.columns.join() === "1"
      ? `${table.name} has one column, read from its first line. If that is a header, give it to --columns.`
      : `Columns of ${table.name}: ${listed(table.columns)}`,
  );
  return table;
}
