import type { PackedDictionary } from "../../codec/dictionary.js";
import data from "./portuguese.json" with { type: "json" };

/**
 * The dictionary for Portuguese.
 *
 * @example
 * encode(portuguese, "Dragão dourado");
 */
export const portuguese: PackedDictionary = data as PackedDictionary;
