import type { PackedDictionary } from "../../codec/dictionary.js";
import data from "./arabic.json" with { type: "json" };

/**
 * The dictionary for Arabic and Persian.
 *
 * @example
 * encode(arabic, "التنين الذهبي");
 */
export const arabic: PackedDictionary = data as PackedDictionary;
