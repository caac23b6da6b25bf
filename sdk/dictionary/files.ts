// Dictionary files on disk. Node's modules are loaded at run time, so browsers never see them.
import type * as NodeFs from "node:fs";
import { fromUtf8 } from "../codec/bytes.js";
import { type Dictionary, isPacked } from "../codec/dictionary.js";
import { DictionaryError, messageOf } from "../codec/errors.js";
import { parseDictionary } from "./parse.js";

type Fs = typeof NodeFs;

/** Each file's last reading, with the identity, size and time that it was read at. */
const readings = new Map<string, { stamp: string; dictionary: Dictionary }>();

/** `node:fs`, or `undefined` in a browser. */
export async function nodeFs(): Promise<Fs | undefined> {
  const { process } = globalThis as Partial<typeof globalThis>;
  if (!process?.versions?.node) return undefined;
  // Most bundlers leave a variable alone. Metro must be able to work it out, and package.json's
  // `browser` field then gives it an empty module. Node 18 has no `getBuiltinModule`.
  const name = ["node", "fs"].join(":");
  return (process.getBuiltinModule?.(name) ??
    (await import(/* webpackIgnore: true */ /* @vite-ignore */ name))) as Fs;
}

/**
 * Reads a dictionary file, packed or classic. Node only.
 *
 * @example
 * const dictionary = await loadDictionary("labels.json");
 * @throws {DictionaryError} naming the file and the cause.
 */
export async function loadDictionary(path: string): Promise<Dictionary> {
  const fs = await requireFs();
  try {
    const { ino, size, mtimeMs } = fs.statSync(path);
    const stamp = [ino, size, mtimeMs].join();
    let reading = readings.get(path);
    if (reading?.stamp !== stamp) {
      const { scanClassic } = await import("./scan-classic.js");
      const file = fs.readFileSync(path);
      const dictionary = scanClassic(fromUtf8(file) ?? "") ?? parseDictionary(file);
      readings.set(path, (reading = { stamp, dictionary }));
    }
    return reading.dictionary;
  } catch (error) {
    throw new DictionaryError(`Cannot load ${path}. ${messageOf(error)}`, { cause: error });
  }
}

/**
 * Writes a dictionary file, whole or not at all. Node only.
 *
 * @example
 * await saveDictionary("labels.json", await trainDictionary(lines));
 */
export async function saveDictionary(path: string, dictionary: Dictionary): Promise<void> {
  const { promises: files } = await requireFs();
  const json = `${JSON.stringify(dictionary, null, isPacked(dictionary) ? 1 : 0)}\n`;
  const draft = `${path}.${Math.random().toString(36).slice(2)}.tmp`;
  try {
    await files.writeFile(draft, json, { flush: true });
    await files.rename(draft, path);
  } catch (error) {
    await files.rm(draft, { force: true }).catch(() => undefined);
    throw new DictionaryError(`Cannot save ${path}. ${messageOf(error)}`, { cause: error });
  }
}

async function requireFs(): Promise<Fs> {
  const fs = await nodeFs();
  if (!fs)
    throw new DictionaryError(
      "Files need Node. In a browser, use parseDictionary and JSON.stringify.",
    );
  return fs;
}
