import type { Dictionary } from "./dictionary.js";
import { DictionaryError } from "./errors.js";
import { encode } from "./payload.js";
import { encodeRecord } from "./record/record.js";

/**
 * The shortest of a text's payloads with these dictionaries; the first wins a tie.
 *
 * @example
 * encodeBest([english, ...languages], "金の竜");
 */
export function encodeBest(
  dictionaries: readonly Dictionary[],
  text: string | Uint8Array,
): Uint8Array {
  return shortest(dictionaries, (dictionary) => encode(dictionary, text));
}

/**
 * The shortest of a list's records with these dictionaries; the first wins a tie.
 *
 * @example
 * encodeBestRecord([english, ...languages], ["金の竜", "", "銀の剣"]);
 */
export function encodeBestRecord(
  dictionaries: readonly Dictionary[],
  texts: readonly string[],
): Uint8Array {
  return shortest(dictionaries, (dictionary) => encodeRecord(dictionary, texts));
}

function shortest(
  dictionaries: readonly Dictionary[],
  encodeWith: (dictionary: Dictionary) => Uint8Array,
): Uint8Array {
  if (!Array.isArray(dictionaries) || dictionaries.length === 0) {
    throw new DictionaryError("Expected an array of one or more dictionaries.");
  }
  return dictionaries
    .map(encodeWith)
    .reduce((best, next) => (next.length < best.length ? next : best));
}
