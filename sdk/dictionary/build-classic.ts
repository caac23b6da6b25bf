import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, hasLoneSurrogate, toUtf8 } from "../codec/bytes.js";
import type { ClassicDictionary } from "../codec/dictionary.js";
import { DictionaryError } from "../codec/errors.js";
import { isClassicVersion } from "../codec/header.js";

export interface BuildOptions {
  /** The header byte of its payloads, from 1 to 127. Defaults to 3: 1 and 2 are the standard lists. */
  version?: number;
  description?: string;
}

export const CUSTOM_VERSION: number = 3;

/** Each round lengthens an ID's source, so only a word listed this often can need so many. */
const MAX_ROUNDS = 10_000;

/**
 * Builds a classic dictionary, as the original package does. Words are trimmed and lower-cased.
 * For smaller payloads, give the list to `trainDictionary` instead.
 *
 * @example
 * const colours = await buildDictionary(["red", "green", "blue"]);
 */
export async function buildDictionary(
  words: Iterable<string>,
  options: BuildOptions = {},
): Promise<ClassicDictionary> {
  return buildClassic(words, options);
}

export function buildClassic(
  list: Iterable<string>,
  { version = CUSTOM_VERSION, description }: BuildOptions,
): ClassicDictionary {
  if (!isClassicVersion(version)) {
    throw new DictionaryError(
      "A classic dictionary's version must be a whole number from 1 to 127.",
    );
  }
  let waiting = stringsOf(list)
    .map((word) => word.trim().toLowerCase())
    .filter((word) => word !== "");
  if (waiting.length === 0) throw new DictionaryError("The word list is empty.");

  const words: Record<string, string[]> = {};
  for (let round = 0; waiting.length > 0; round++) {
    if (round === MAX_ROUNDS)
      throw new DictionaryError("The list repeats a word thousands of times.");
    waiting = waiting.filter((word) => {
      const id = idOf(round === 0 ? word : `${word}:${round}`);
      if (id in words) return true;
      words[id] = [word];
      return false;
    });
  }
  return { version, description: description ?? `WordBin dictionary v${version}`, words };
}

/** The entries of a caller's list, checked to be text. */
export function stringsOf(list: Iterable<string>): string[] {
  if (typeof list === "string" || typeof list?.[Symbol.iterator] !== "function") {
    throw new DictionaryError("Expected a list of strings, one for each word or line.");
  }
  const strings = Array.from(list);
  const bad = strings.findIndex((entry) => typeof entry !== "string" || hasLoneSurrogate(entry));
  if (bad !== -1) throw new DictionaryError(`Entry ${bad + 1} of the list is not valid text.`);
  return strings;
}

function idOf(source: string): string {
  const length = source.length <= 4 ? 2 : source.length <= 9 ? 3 : 4;
  return bytesToHex(sha256(toUtf8(source)).subarray(0, length));
}
