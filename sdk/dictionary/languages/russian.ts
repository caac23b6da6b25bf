import type { PackedDictionary } from "../../codec/dictionary.js";
import data from "./russian.json" with { type: "json" };

/**
 * The dictionary for Russian and Ukrainian.
 *
 * @example
 * encode(russian, "Золотой дракон");
 */
export const russian: PackedDictionary = data as PackedDictionary;
