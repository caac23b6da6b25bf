import { DictionaryError } from "./errors.js";
import { isClassicVersion } from "./header.js";
import { codebookOf } from "./packed/codebook.js";
import type { PackedDictionary } from "./packed/dictionary.js";

/** A table of hash-prefix IDs, in the shape of the original package's files. */
export interface ClassicDictionary {
  /** The header byte of its payloads, from 1 to 127. */
  version: number;
  description: string;
  /** Each ID in lower-case hex, with its word in a list of one. */
  words: Record<string, string[]>;
}

export type { PackedDictionary };

/**
 * Plain JSON data, so it can be saved, posted to a worker or imported as it is. Look-up tables
 * are built on first use and kept: do not change a dictionary after that.
 */
export type Dictionary = ClassicDictionary | PackedDictionary;

/** Tells the two formats apart, and refuses what is neither. */
export function isPacked(dictionary: Dictionary): dictionary is PackedDictionary {
  if (typeof dictionary === "object" && dictionary !== null) {
    if ("pieces" in dictionary) return true;
    if ("words" in dictionary && isClassicVersion(dictionary.version)) return false;
  }
  throw new DictionaryError(
    'Expected a dictionary, such as `english` from "wordbin/english" or an awaited loader\'s result.',
  );
}

export function checkList(dictionaries: readonly Dictionary[]): readonly Dictionary[] {
  if (Array.isArray(dictionaries) && dictionaries.length > 0) return dictionaries;
  throw new DictionaryError("Expected an array of one or more dictionaries.");
}

/** The bytes with which this dictionary's payloads start. */
export function headerOf(dictionary: Dictionary): Uint8Array {
  return isPacked(dictionary) ? codebookOf(dictionary).header : Uint8Array.of(dictionary.version);
}
