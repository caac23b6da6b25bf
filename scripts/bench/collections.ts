// NFT collections as tables: one row of trait values for each token.
import { readdir, readFile, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { parse } from "csv-parse/sync";

export interface Collection {
  title: string;
  traitTypes: string[];
  tokens: { name: string; values: string[] }[];
}

type Row = Record<string, string>;

/** A small, model-written one. */
export const SAMPLE_COLLECTION: string = join(import.meta.dirname, "river-otters.csv");

const NOT_TRAITS = /^(TOKEN_ID|TOKEN_NAME|id|)$/;

/** Reads CSV, JSON Lines, or a folder of ERC-721 metadata. A token with no name is numbered. */
export async function readCollection(path: string): Promise<Collection> {
  const rows = await rowsOf(path);
  const title = basename(path).replace(/\.\w+$/, "");
  const traitTypes = [...new Set(rows.flatMap(Object.keys))].filter((key) => !NOT_TRAITS.test(key));
  const stem = title.replace(/-/g, " ").replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
  const tokens = rows.map((row, at) => ({
    name: /#\d/.test(row.TOKEN_NAME ?? "") ? row.TOKEN_NAME : `${stem} #${at + 1}`,
    values: traitTypes.map((traitType) => row[traitType] ?? ""),
  }));
  return { title, traitTypes, tokens };
}

async function rowsOf(path: string): Promise<Row[]> {
  if ((await stat(path)).isDirectory()) {
    const names = (await readdir(path)).sort((a, b) => parseInt(a) - parseInt(b));
    return Promise.all(names.map(async (name) => rowOf(await readFile(join(path, name), "utf8"))));
  }
  const text = await readFile(path, "utf8");
  if (!path.endsWith(".jsonl")) return parse<Row>(text, { columns: true, trim: true, bom: true });
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line) as Row);
}

function rowOf(json: string): Row {
  const { name, attributes } = JSON.parse(json) as { name: string; attributes: Row[] };
  const traits = attributes.map(({ trait_type, value }) => [trait_type, String(value)]);
  return { TOKEN_NAME: name, ...Object.fromEntries(traits) } as Row;
}
