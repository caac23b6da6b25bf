// Opens files as the command line does, so that both give the same records and dictionaries.
import { checkList, detectFormat } from "../../../../sdk/table/detect.js";
import { readFolder } from "../../../../sdk/table/folder.js";
import { formatByName, headOf } from "../../../../sdk/table/format.js";
import { readTable } from "../../../../sdk/table/read.js";
import {
  MAX_ROW_LENGTH,
  type Row,
  type Table,
  type TableOptions,
} from "../../../../sdk/table/table.js";
import { textChunks } from "./text.js";

export interface Upload {
  files: File[];
  /** The folder that they were in, if one was dropped. */
  folder?: string;
  options?: Omit<TableOptions, "onNote"> & { isLines?: boolean };
}

/** Whether the files are tokens' metadata, one a token, which together make one table. */
export function isMetadata({ files, folder }: Upload): boolean {
  const isJson = ({ name }: File): boolean => /\.json$|^[0-9a-f]+$/i.test(name);
  return folder !== undefined || (files.length > 1 && files.every(isJson));
}

export async function openTable(upload: Upload, onNote?: (note: string) => void): Promise<Table> {
  const { files, folder = "The files", options: { isLines, ...given } = {} } = upload;
  const options = { ...given, isList: true, onNote };
  if (isMetadata(upload)) {
    const byName = new Map(files.map((file) => [file.name, file]));
    const read = (name: string): AsyncIterable<string> => textChunks(byName.get(name) as File);
    return readFolder({ name: folder, fileNames: [...byName.keys()], read }, options);
  }
  if (files.length > 1) throw new Error("Choose one table, or the metadata files of a collection.");

  const [{ name }] = files;
  const reopen = (): AsyncIterable<string> => textChunks(files[0]);
  const [head, source] = await headOf({ name, chunks: reopen(), reopen });
  const isAskedFor = Object.values(given).some((value) => value !== undefined);
  if (!isAskedFor && !isLines && !formatByName(name)) await checkList(name, head);
  const format = formatByName(name) ?? (isAskedFor ? undefined : await detectFormat(head));
  if (!isLines && format !== "lines") return readTable(source, options, format);
  return { name, columns: ["text"], batches: linesOf(name, source.chunks) };
}

async function* linesOf(name: string, chunks: AsyncIterable<string>): AsyncGenerator<Row[]> {
  let [rest, place] = ["", 0];
  const rowsOf = (lines: string[]): Row[] =>
    lines.map((line) => ({ cells: [line], place: ++place })).filter(({ cells }) => cells[0].trim());
  for await (const chunk of chunks) {
    // A last CR may be half of a line end.
    const lines = (rest + chunk).split(/\r\n|\r(?!$)|\n/);
    rest = lines.pop() ?? "";
    yield rowsOf(lines);
    if (rest.length > MAX_ROW_LENGTH)
      throw new Error(`${name}, line ${place + 1}: the line is too long.`);
  }
  yield rowsOf([rest.replace(/\r$/, "")]);
}
