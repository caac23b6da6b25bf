import type { PackedDictionary } from "../../codec/dictionary.js";
import data from "./turkish.json" with { type: "json" };

/**
 * The dictionary for Turkish.
 *
 * @example
 * encode(turkish, "Altın Ejderha");
 */
export const turkish: PackedDictionary = data as PackedDictionary;
