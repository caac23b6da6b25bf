import type { PackedDictionary } from "../../codec/dictionary.js";
import data from "./vietnamese.json" with { type: "json" };

/**
 * The dictionary for Vietnamese.
 *
 * @example
 * encode(vietnamese, "Rồng vàng");
 */
export const vietnamese: PackedDictionary = data as PackedDictionary;
