// Which of a folder's files are tokens, judged by their names, and in what order.
import { listed } from "./columns.js";
import { TableError, type TableOptions } from "./table.js";

/** ERC-1155 names its files in hex of one width, which sorts as it is. */
const HEX_NAME = /^[0-9a-f]{64}$/i;
/** What browsers and file managers add to the name of a second copy. */
const COPY_MARK = /^copy of | ?\(\d+\)$|[ _-]+copy(?: \(?\d+\)?)?$/i;
const ABOUT_COLLECTION = /^_|contract|collection|metadata|manifest|package|config|rarity/i;

export function tokenFiles(
  name: string,
  fileNames: readonly string[],
  onNote: TableOptions["onNote"],
): string[] {
  const json = fileNames.filter((file) => /^[^.].*\.json$|^\d+$|^[0-9a-f]{64}$/i.test(file));
  if (json.length === 0) {
    throw new TableError(
      `Cannot read ${name}: it is a folder with no metadata files, such as 1.json.`,
    );
  }
  const passOver = (all: string[], kept: string[], reason: string): void => {
    const isKept = new Set(kept);
    const others = all.filter((file) => !isKept.has(file)).sort();
    if (others.length > 0) onNote?.(`${name}: passed over ${listed(others)}, ${reason}.`);
  };
  const byToken = oneFileEach(json);
  passOver(json, [...byToken.values()], "as another file is named for the same token");
  const tokens = tokensAmong([...byToken.keys()]).sort();
  const files = tokens.map((token) => byToken.get(token) as string);
  passOver([...byToken.values()], files, "not named as the tokens are");

  const numbers = tokens.map(Number);
  const gap = numbers.findIndex((number, at) => Math.abs(number - numbers[at - 1] - 1) > 0);
  if (gap !== -1 && !tokens.some((token) => token.startsWith("0x"))) {
    onNote?.(
      `${name}: ${files[gap]} follows ${files[gap - 1]}. --keep file shows each row's number.`,
    );
  }
  return files;
}

export function stemOf(file: string): string {
  return file.replace(/\.json$/i, "");
}

/** By a key that sorts as the numbers do. `2.json` wins over `2`, and both over `2 (1).json`. */
function oneFileEach(files: string[]): Map<string, string> {
  const stems = new Set(files.map(stemOf));
  const ranked = files.map((file) => {
    const stem = stemOf(file);
    const original = stem.replace(COPY_MARK, "");
    const isCopy = original !== stem && (stems.has(original) || /^\d+$/.test(original));
    return { file, token: keyOf(isCopy ? original : stem), rank: isCopy ? 2 : +(stem === file) };
  });
  ranked.sort((a, b) => b.rank - a.rank || (a.file < b.file ? 1 : -1));
  return new Map(ranked.map(({ token, file }) => [token, file]));
}

function keyOf(stem: string): string {
  if (HEX_NAME.test(stem)) return `0x${stem.toLowerCase()}`;
  return stem.replace(/\d+/g, (digits) => digits.padStart(78, "0"));
}

/** Tokens are numbers, or a series such as `ape-1` and `ape-2`, unless most files are neither. */
function tokensAmong(keys: string[]): string[] {
  const shapeOf = (key: string): string => key.replace(/^0x[\da-f]{64}$|\d+/g, "0");
  const counts = new Map<string, number>();
  for (const shape of keys.map(shapeOf)) counts.set(shape, (counts.get(shape) ?? 0) + 1);
  const isInSeries = (key: string): boolean =>
    shapeOf(key) === "0" || counts.get(shapeOf(key)) !== 1;

  const possible = keys.filter((key) => isInSeries(key) || !ABOUT_COLLECTION.test(key));
  if (possible.length === 0) return keys;
  const choices = [possible.filter(isInSeries), possible.filter((key) => /\d/.test(key))];
  return choices.find(({ length }) => 2 * length >= possible.length) ?? possible;
}
