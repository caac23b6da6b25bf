import { readTable } from "../../../sdk/table/read.js";

export async function collect(table, notes = []) {
  const rows = [];
  for await (const batch of table.batches) rows.push(...batch.map(({ cells }) => cells));
  return { columns: table.columns, rows, notes };
}

/** Reads a text as the file of that name would be read. */
export async function read(name, text, { chunkLength = 2 ** 16, once = false, ...options } = {}) {
  const chunks = () => text.match(new RegExp(`[^]{1,${chunkLength}}`, "gu")) ?? [];
  const notes = [];
  const source = { name, chunks: chunks(), reopen: once ? undefined : chunks };
  return collect(
    await readTable(source, { ...options, onNote: (note) => notes.push(note) }),
    notes,
  );
}
