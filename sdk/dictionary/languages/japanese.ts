import type { PackedDictionary } from "../../codec/dictionary.js";
import data from "./japanese.json" with { type: "json" };

/**
 * The dictionary for Japanese.
 *
 * @example
 * encode(japanese, "金の竜");
 */
export const japanese: PackedDictionary = data as PackedDictionary;
