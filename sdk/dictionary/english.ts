import type { PackedDictionary } from "../codec/dictionary.js";
import data from "./english.json" with { type: "json" };

/**
 * The dictionary for English labels, tags and sentences, with the vocabulary of Web3, software,
 * games and collectibles. Any other text encodes too, and grows by one byte at most.
 *
 * @example
 * const payload = encode(english, "Golden Dragon #1234");
 * decode(english, payload); // "Golden Dragon #1234"
 */
export const english: PackedDictionary = data as PackedDictionary;
