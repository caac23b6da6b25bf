// A folder with one metadata file a token, as `0.json`, `1.json`… or as `0`, `1`…
import { listed } from "./columns.js";
import { readItems } from "./json/read.js";
import { type Item, jsonItems } from "./json/values.js";
import { type Table, TableError, type TableOptions } from "./table.js";

export interface Folder {
  name: string;
  fileNames: readonly string[];
  read(fileName: string): AsyncIterable<string> | Iterable<string>;
}

const BATCH_FILES = 256;

/** A row for each token, in the order of the numbers in the files' names. */
export function readFolder(folder: Folder, options: TableOptions = {}): Promise<Table> {
  const files = tokenFiles(folder, options.onNote);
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

function tokenFiles({ name, fileNames }: Folder, onNote: TableOptions["onNote"]): string[] {
  const json = fileNames.filter((file) => /^[^.].*\.json$|^\d+$|^[0-9a-f]{64}$/i.test(file));
  const numbered = json.filter((file) => /\d/.test(file));
  const files = 2 * numbered.length >= json.length ? numbered : json;
  if (files.length === 0) {
    throw new TableError(
      `Cannot read ${name}: it is a folder with no metadata files, such as 1.json.`,
    );
  }
  if (files.length < json.length) {
    const others = json.filter((file) => !/\d/.test(file));
    onNote?.(`${name}: passed over ${listed(others)}, with no token's number.`);
  }

  // ERC-1155 names its files in hex of one width, which sorts as it is.
  const keyOf = (file: string): string =>
    /^[0-9a-f]{64}$/i.test(stemOf(file))
      ? file.toLowerCase()
      : stemOf(file).replace(/\d+/g, (digits) => digits.padStart(78, "0"));
  const sorted = files
    .map((file) => ({ file, key: `${keyOf(file)} ${file}` }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ file }) => file);
  const numbers = sorted.map((file) => Number(stemOf(file)));
  const gap = numbers.findIndex((number, at) => Math.abs(number - numbers[at - 1] - 1) > 0);
  if (gap !== -1) {
    onNote?.(
      `${name}: ${sorted[gap]} follows ${sorted[gap - 1]}. --keep file shows each row's number.`,
    );
  }
  return sorted;
}

function stemOf(file: string): string {
  return file.replace(/\.json$/i, "");
}
