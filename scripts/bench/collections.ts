// NFT collections as tables: one row of trait values for each token.
import { basename, join } from "node:path";
import { fileSource, isFolder } from "../../sdk/cli/input/text-file.js";
import { openTable } from "../../sdk/cli/tables/open.js";

export interface Collection {
  title: string;
  traitTypes: string[];
  tokens: { name: string; values: string[] }[];
}

/** A small, model-written one. */
export const SAMPLE_COLLECTION: string = join(import.meta.dirname, "river-otters.csv");

const NAME = /^(TOKEN_NAME|name)$/;
/** A column with no name goes by its number. */
const ID = /^(TOKEN_ID|id|\d+)$/;

/** Reads CSV, JSON Lines, or a folder of ERC-721 metadata. A token with no name is numbered. */
export async function readCollection(path: string): Promise<Collection> {
  const keep = isFolder(path) ? ["name"] : [];
  const { columns, batches } = await openTable(fileSource(path), { keep }, { onNote() {} });
  const rows: string[][] = [];
  for await (const batch of batches) rows.push(...batch.map(({ cells }) => cells));

  const isTrait = (_: string, at: number): boolean =>
    !NAME.test(columns[at]) && !ID.test(columns[at]);
  const nameAt = columns.findIndex((column) => NAME.test(column));
  const title = basename(path).replace(/\.\w+$/, "");
  const stem = title.replace(/-/g, " ").replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
  const tokens = rows.map((cells, at) => ({
    name: /#\d/.test(cells[nameAt] ?? "") ? cells[nameAt] : `${stem} #${at + 1}`,
    values: cells.filter(isTrait),
  }));
  return { title, traitTypes: columns.filter(isTrait), tokens };
}
