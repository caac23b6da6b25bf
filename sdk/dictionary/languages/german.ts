import type { PackedDictionary } from "../../codec/dictionary.js";
import data from "./german.json" with { type: "json" };

/**
 * The dictionary for German.
 *
 * @example
 * encode(german, "Goldener Drache");
 */
export const german: PackedDictionary = data as PackedDictionary;
