// The commands that carry out an estimate's recommendation, on the same rows and columns.
import type { Estimate } from "../../estimate/estimate.js";
import type { Table } from "../../table/table.js";
import type { TableFlags } from "../tables/options.js";

const DICTIONARY_FILE = "dictionary.json";

/** `path` is absent for a pipe or a URL, which `encode` cannot read again. */
export function nextSteps(
  { recommendation: { way, dictionary }, columns, leftOut, publishing }: Estimate,
  { isLines, hasNoHeader }: Table,
  path: string | undefined,
  flags: TableFlags & { size?: number },
): string[] {
  if (!dictionary) return [];
  const isRecords = way === "records";
  const skip = [...(flags.skip ?? []), ...leftOut];
  // With no flag for tables, `encode` would take each line as one text.
  const isNamed = !isLines && (columns.length === 1 || (!isRecords && skip.length === 0));
  const named = flags.columns ?? (isNamed ? columns : undefined);
  const reading = {
    table: isLines && isRecords ? "lines" : flags.table,
    delimiter: flags.delimiter === "\t" ? "tab" : flags.delimiter,
    "header-line": hasNoHeader ? 0 : flags.headerLine,
    encoding: flags.encoding,
    columns: named && nameList(named),
    skip: skip.length > 0 ? nameList(skip) : undefined,
  };
  const file = path === undefined ? "<file>" : quoted(path);
  const isTrained = dictionary === "trained";
  // `auto` could choose one whose publishing was not counted.
  const members = publishing.find((each) => each.dictionary === dictionary)?.members?.join();
  const dict = isTrained ? DICTIONARY_FILE : (members ?? dictionary);
  const train = `wordbin train ${file}${written({ ...reading, size: flags.size, out: dict })}`;
  const encode = `wordbin encode${isRecords ? " --records" : ""} --file ${file}`;
  return [...(isTrained ? [train] : []), encode + written({ ...reading, dict })];
}

function written(flags: Record<string, string | number | undefined>): string {
  return Object.entries(flags)
    .map(([flag, value]) => (value === undefined ? "" : ` --${flag} ${quoted(String(value))}`))
    .join("");
}

function nameList(names: readonly string[]): string {
  return names.map((name) => (name.includes(",") ? `"${name}"` : name)).join();
}

/** For a POSIX shell. */
function quoted(word: string): string {
  return /^[\w./,:@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
