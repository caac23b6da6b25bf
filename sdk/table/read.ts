import { detectDialect } from "./csv/dialect.js";
import { readCsv } from "./csv/read.js";
import { formatByName, type Head, headOf } from "./format.js";
import { detectNesting } from "./json/nesting.js";
import { readItems } from "./json/read.js";
import { jsonItems } from "./json/values.js";
import {
  type Table,
  TableError,
  type TableFormat,
  type TableOptions,
  type TableSource,
} from "./table.js";

/** A list is taken for a table if this share of its lines split alike. */
const SURE_SHARE = 0.9;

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
    const nesting = detectNesting(head.text, format === "jsonl");
    const again = reopen && (() => jsonItems(name, reopen(), nesting));
    return readItems(name, jsonItems(name, chunks, nesting), again, options);
  }
  const delimiter = options.delimiter ?? (format === "tsv" ? "\t" : undefined);
  return readCsv(name, head, chunks, { ...options, delimiter });
}

/** What a text that may be a plain list is, where its name does not say. */
export async function detectFormat(head: Head): Promise<TableFormat> {
  if (isJson(head)) return "json";
  const { delimiter, width, share, rowCount, usedWidth } = await detectDialect(head);
  // A list's lines may end in a tab, or in a mark that belongs to them.
  if (usedWidth < 2) return "lines";
  // A title may stand above a short table.
  const isEven =
    rowCount > 1 &&
    (share >= SURE_SHARE || (width > 2 && share * rowCount >= Math.max(3, rowCount - 2)));
  // One comma and a space is how names and phrases are written.
  const isProse = width === 2 && delimiter === "," && !/,\S/.test(head.text);
  return width > 1 && isEven && !isProse ? "csv" : "lines";
}

/** A list's first entry may be `[redacted]` or `{name}`, but JSON soon comes to a quote. */
function isJson({ text }: Head): boolean {
  return /^\s*[[{][\s[{\d,]*"/.test(text);
}
