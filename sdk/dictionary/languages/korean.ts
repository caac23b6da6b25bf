import type { PackedDictionary } from "../../codec/dictionary.js";
import data from "./korean.json" with { type: "json" };

/**
 * The dictionary for Korean.
 *
 * @example
 * encode(korean, "황금 용");
 */
export const korean: PackedDictionary = data as PackedDictionary;
