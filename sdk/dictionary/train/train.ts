import type { PackedDictionary } from "../../codec/dictionary.js";
import { DictionaryError } from "../../codec/errors.js";
import { MAX_PIECES, REQUIRED_COUNT } from "../../codec/packed/piece.js";
import { stringsOf } from "../build-classic.js";
import type { TrainOptions } from "./options.js";

/**
 * Trains a packed dictionary on a sample of your own labels, or on a word list, in any language.
 * The same lines, in any order, give the same dictionary. Text unlike the sample still encodes.
 *
 * @example
 * const dictionary = await trainDictionary(["Iron Sword of Fire", "Iron Shield of Frost"]);
 * const file = JSON.stringify(dictionary); // read it back with parseDictionary
 */
export async function trainDictionary(
  lines: Iterable<string>,
  options: TrainOptions = {},
): Promise<PackedDictionary> {
  checkRange("size", options.size ?? MAX_PIECES, REQUIRED_COUNT, MAX_PIECES);
  checkRange("tag", options.tag ?? 0, 0, 0xff);
  const strings = stringsOf(lines);

  // Loaded on use, as most pages never train.
  const { learnDictionary } = await import("./choose.js");
  return learnDictionary(
    strings.map((line) => [line, 1]),
    options,
  );
}

function checkRange(name: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most) {
    throw new DictionaryError(`The ${name} must be a whole number from ${least} to ${most}.`);
  }
}
