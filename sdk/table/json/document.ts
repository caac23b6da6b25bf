// One text of JSON or JSON Lines as a table.
import type { Table, TableOptions, TableSource } from "../table.js";
import { detectLayout } from "./nesting.js";
import { readItems } from "./read.js";
import { type Item, jsonItems, KEY_COLUMN } from "./values.js";

export function readJson(
  { name, chunks, reopen }: TableSource,
  head: string,
  isJsonLines: boolean,
  options: TableOptions,
): Promise<Table> {
  const { columns, isList = false, headerLine, onNote } = options;
  const wantsWords = columns ? columns.join() === KEY_COLUMN : isList;
  const { nesting, isKeys, isSheet } = detectLayout(name, head, { isJsonLines, wantsWords });
  if (nesting !== "top" && (nesting.length > 0 || isKeys)) {
    const where = nesting.length > 0 ? `"${nesting.join(".")}"` : "its object";
    onNote?.(
      `${name}: the rows are the ${isKeys ? "keys" : "items"} of ${where}. If it is all one row, ` +
        "add --table jsonl.",
    );
  }
  const hasHeader = headerLine === undefined ? isSheet : headerLine > 0;
  const itemsOf = (text: TableSource["chunks"]): AsyncIterable<Item[]> => {
    const items = jsonItems(name, text, nesting);
    return hasHeader ? underHeader(items) : items;
  };
  const chosen = isKeys ? { ...options, columns: [KEY_COLUMN] } : options;
  return readItems(name, itemsOf(chunks), reopen && (() => itemsOf(reopen())), chosen);
}

/** Names the cells of rows that are lists, by the first of them. */
async function* underHeader(batches: AsyncIterable<Item[]>): AsyncGenerator<Item[]> {
  let names: string[] | undefined;
  for await (const batch of batches) {
    yield batch.flatMap((item) => {
      if (!Array.isArray(item.value)) return item;
      if (item.value.length === 0) return [];
      if (names) return { ...item, names };
      names = item.value.map((cell) => String(cell ?? "").trim());
      return [];
    });
  }
}
