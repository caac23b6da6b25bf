// Finds dictionaries by header: the bundled ones, and on Node those built into ./data.
import { bytesToHex, equalBytes } from "../codec/bytes.js";
import { type ClassicDictionary, type Dictionary, headerOf } from "../codec/dictionary.js";
import { DictionaryError } from "../codec/errors.js";
import { Header, isClassicVersion } from "../codec/header.js";
import { classicV1 } from "./classic-v1.js";
import { loadDictionary, nodeFs } from "./files.js";
import { checkDistinctHeaders } from "./headers.js";

export const DATA_FOLDER: string = "data";

/**
 * A classic dictionary: from `./data/dict-v<version>…json` if that exists, or the bundled v1.
 *
 * @example
 * const v1 = await loadDictionaryByVersion(1);
 * @throws {DictionaryError} if it is damaged, or not installed; the message says how to get it.
 */
export async function loadDictionaryByVersion(version: number): Promise<ClassicDictionary> {
  if (!isClassicVersion(version)) {
    throw new DictionaryError(
      "A classic dictionary's version must be a whole number from 1 to 127.",
    );
  }
  const header = Uint8Array.of(version);
  const dictionary = await findInstalled(header);
  if (!dictionary) throw new DictionaryError(howToInstall(header));
  return dictionary as ClassicDictionary;
}

/** The classic dictionary with the highest version installed. */
export async function loadLatestDictionary(): Promise<ClassicDictionary> {
  const versions = (await installedFiles()).map(({ header }) => header[0]).filter(isClassicVersion);
  return loadDictionaryByVersion(Math.max(1, ...versions));
}

export async function findInstalled(header: Uint8Array): Promise<Dictionary | undefined> {
  if (header[0] === Header.English) return (await import("./english.js")).english;
  if (header[0] === Header.Bip39) return (await import("./bip39.js")).bip39;

  const found: Dictionary[] = [];
  for (const file of await installedFiles()) {
    if (!equalBytes(file.header, header)) continue;
    const dictionary = await loadDictionary(file.path);
    if (!equalBytes(headerOf(dictionary), header)) {
      throw new DictionaryError(`${file.path} holds another dictionary than its name says.`);
    }
    found.push(dictionary);
  }
  checkDistinctHeaders(found);
  return found[0] ?? (header[0] === 1 ? classicV1() : undefined);
}

export function howToInstall(header: Uint8Array): string {
  const hex = bytesToHex(header);
  if (header[0] === Header.Trained) {
    return (
      `The trained dictionary with header ${hex} is not loaded. Get its file from whoever trained ` +
      `it, then pass it to new WordBin() or --dict, or save it as ./${DATA_FOLDER}/dict-${hex}.json.`
    );
  }
  const command =
    header[0] === 2 ? "--version 2" : `--version ${header[0]} --custom <its word list>`;
  return `Classic dictionary v${header[0]} is not installed. Build it with: npx wordbin build ${command}`;
}

/** The files named `dict-v<N>` or `dict-97<tag>`, then `.` or `-`, that end in `.json`. */
async function installedFiles(): Promise<{ header: Uint8Array; path: string }[]> {
  const fs = await nodeFs();
  if (!fs?.statSync(DATA_FOLDER, { throwIfNoEntry: false })?.isDirectory()) return [];
  return fs
    .readdirSync(DATA_FOLDER)
    .sort()
    .flatMap((name) => {
      const [, version, tag] =
        /^dict-(?:v(\d+)|97([0-9a-f]{2}))(?:[.-].*)?\.json$/i.exec(name) ?? [];
      const path = `${DATA_FOLDER}/${name}`;
      if (tag) return { header: Uint8Array.of(Header.Trained, parseInt(tag, 16)), path };
      return isClassicVersion(Number(version))
        ? { header: Uint8Array.of(Number(version)), path }
        : [];
    });
}
