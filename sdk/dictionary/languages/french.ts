import type { PackedDictionary } from "../../codec/dictionary.js";
import data from "./french.json" with { type: "json" };

/**
 * The dictionary for French.
 *
 * @example
 * encode(french, "Dragon doré");
 */
export const french: PackedDictionary = data as PackedDictionary;
