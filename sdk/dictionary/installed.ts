// Finds dictionaries by header: the bundled ones, and on Node those built into ./data.
import { bytesToHex, equalBytes } from "../codec/bytes.js";
import { type ClassicDictionary, type Dictionary, headerOf } from "../codec/dictionary.js";
import { DictionaryError } from "../codec/errors.js";
import { Header, isClassicVersion } from "../codec/header.js";
import { bundledByHeader } from "./bundled.js";
import { classicV1 } from "./classic-v1.js";
import { loadDictionary, nodeFs } from "./files.js";
import { checkDistinctHeaders } from "./headers.js";

export const DATA_FOLDER: string = "data";

/** How the system, Node's permission model and Deno refuse to read. */
const REFUSALS = ["EACCES", "EPERM", "ERR_ACCESS_DENIED", "NotCapable", "PermissionDenied"];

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
  const dictionary = await findInstalled(Uint8Array.of(version));
  if (dictionary) return dictionary as ClassicDictionary;
  throw new DictionaryError(
    (await dataFileNames())
      ? `Classic dictionary v${version} is not installed. ${howToBuild(version)}`
      : `Classic dictionary v${version} is not bundled, and this process may not read ./${DATA_FOLDER}.`,
  );
}

/** The classic dictionary with the highest version installed. */
export async function loadLatestDictionary(): Promise<ClassicDictionary> {
  const versions = (await installedFiles()).map(({ header }) => header[0]).filter(isClassicVersion);
  return loadDictionaryByVersion(Math.max(1, ...versions));
}

export async function findInstalled(header: Uint8Array): Promise<Dictionary | undefined> {
  const bundled = bundledByHeader(header[0]);
  if (bundled) return bundled.load();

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

/** For bytes with this header, which may be no payload at all: half of all bytes are a version. */
export function howToInstall(header: Uint8Array): string {
  const hex = bytesToHex(header);
  if (header[0] === Header.Trained) {
    return (
      `If this is a WordBin payload, the trained dictionary with header ${hex} is not loaded. ` +
      "Get its file from whoever trained it, then pass it to new WordBin() or --dict, or save it " +
      `as ./${DATA_FOLDER}/dict-${hex}.json.`
    );
  }
  return (
    `This may not be a WordBin payload. If it is, its first byte, ${hex}, means that it needs ` +
    `classic dictionary v${header[0]}, which is not installed. ${howToBuild(header[0])}`
  );
}

function howToBuild(version: number): string {
  const list = version === 2 ? "" : " --custom <its word list>";
  return `Build it with: npx wordbin build --version ${version}${list}`;
}

/** The files named `dict-v<N>` or `dict-97<tag>`, then `.` or `-`, that end in `.json`. */
async function installedFiles(): Promise<{ header: Uint8Array; path: string }[]> {
  return ((await dataFileNames()) ?? []).flatMap((name) => {
    const [, version, tag] = /^dict-(?:v(\d+)|97([0-9a-f]{2}))(?:[.-].*)?\.json$/i.exec(name) ?? [];
    const path = `${DATA_FOLDER}/${name}`;
    if (tag) return { header: Uint8Array.of(Header.Trained, parseInt(tag, 16)), path };
    return isClassicVersion(Number(version))
      ? { header: Uint8Array.of(Number(version)), path }
      : [];
  });
}

/** `undefined` if the process has no right to look. */
async function dataFileNames(): Promise<string[] | undefined> {
  const fs = await nodeFs();
  try {
    const isFolder = fs?.statSync(DATA_FOLDER, { throwIfNoEntry: false })?.isDirectory();
    return fs && isFolder ? fs.readdirSync(DATA_FOLDER).sort() : [];
  } catch (error) {
    const { code, name } = error as NodeJS.ErrnoException;
    if (REFUSALS.includes(code ?? name)) return undefined;
    throw error;
  }
}
