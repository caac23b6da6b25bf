import type { PackedDictionary } from "../../codec/dictionary.js";
import data from "./spanish.json" with { type: "json" };

/**
 * The dictionary for Spanish.
 *
 * @example
 * encode(spanish, "Dragón dorado");
 */
export const spanish: PackedDictionary = data as PackedDictionary;
