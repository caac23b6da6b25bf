// A folder with one metadata file a token, as `0.json`, `1.json`… or as `0`, `1`…
import { readItems } from "./json/read.js";
import { type Item, jsonItems } from "./json/values.js";
import { type Table, TableError, type TableOptions } from "./table.js";
import { stemOf, tokenFiles } from "./token-files.js";

export interface Folder {
  name: string;
  fileNames: readonly string[];
  read(fileName: string): AsyncIterable<string> | Iterable<string>;
}

const BATCH_FILES = 256;

/** A row for each token, in the order of the numbers in the files' names. */
export function readFolder(folder: Folder, options: TableOptions = {}): Promise<Table> {
  const files = tokenFiles(folder.name, folder.fileNames, options.onNote);
  async function* items(): AsyncGenerator<Item[]> {
    let batch: Item[] = [];
    for (const file of files) {
      const path = `${folder.name.replace(/[\\/]$/, "")}/${file}`;
      const found: Item[] = [];
      for await (const each of jsonItems(path, folder.read(file), "top")) found.push(...each);
      const value = found[0]?.value;
      if (found.length !== 1 || typeof value !== "object" || !value || Array.isArray(value)) {
        throw new TableError(`${path} does not hold one JSON object, as a token's metadata does.`);
      }
      if (batch.push({ value, place: file, label: ["file", stemOf(file)] }) < BATCH_FILES) continue;
      yield batch;
      batch = [];
    }
    yield batch;
  }
  return readItems(folder.name, items(), items, options);
}
