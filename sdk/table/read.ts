import { readCsv } from "./csv/read.js";
import { isJson } from "./detect.js";
import { formatByName, headOf } from "./format.js";
import { readJson } from "./json/document.js";
import {
  type Table,
  TableError,
  type TableFormat,
  type TableOptions,
  type TableSource,
} from "./table.js";

/** Reads CSV, TSV, JSON or JSON Lines. The format is by default that of the name or the content. */
export async function readTable(
  given: TableSource,
  options: TableOptions = {},
  format: TableFormat | undefined = formatByName(given.name),
): Promise<Table> {
  const [head, { name, chunks, reopen }] = await headOf(given);
  if (/^\s*<(!doctype html|html|head|body|\?xml)\b/i.test(head.text)) {
    throw new TableError(`${name} is a web page or XML, not a table.`);
  }
  if (format === "json" || format === "jsonl" || (!format && isJson(head))) {
    return readJson({ name, chunks, reopen }, head.text, format === "jsonl", options);
  }
  const delimiter = options.delimiter ?? (format === "tsv" ? "\t" : undefined);
  return readCsv(name, head, chunks, { ...options, delimiter });
}
