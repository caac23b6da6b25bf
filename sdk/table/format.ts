// Tells what kind of file a text is, by its name and else by its start.
import { peek } from "./peek.js";
import type { TableFormat, TableSource } from "./table.js";

const HEAD_LENGTH = 2 ** 16;

export interface Head {
  text: string;
  isWhole: boolean;
}

const EXTENSIONS: Record<string, TableFormat | undefined> = {
  csv: "csv",
  tsv: "tsv",
  tab: "tsv",
  json: "json",
  jsonl: "jsonl",
  ndjson: "jsonl",
};

export function formatByName(name: string): TableFormat | undefined {
  const extension = /\.(csv|tsv|tab|jsonl?|ndjson)(?:\?.*)?$/i.exec(name)?.[1];
  return EXTENSIONS[extension?.toLowerCase() ?? ""];
}

/** A source's start, and the source with nothing taken from it. */
export async function headOf(
  source: TableSource,
): Promise<[Head, TableSource & { chunks: AsyncIterable<string> }]> {
  const { head, isWhole, all } = await peek(source.chunks, HEAD_LENGTH + 1, ({ length }) => length);
  return [
    { text: head.join("").slice(0, HEAD_LENGTH), isWhole },
    { ...source, chunks: all },
  ];
}
