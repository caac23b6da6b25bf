import type { PackedDictionary } from "../../codec/dictionary.js";
import data from "./indonesian.json" with { type: "json" };

/**
 * The dictionary for Indonesian.
 *
 * @example
 * encode(indonesian, "Naga Emas");
 */
export const indonesian: PackedDictionary = data as PackedDictionary;
