import type { PackedDictionary } from "../../codec/dictionary.js";
import data from "./hindi.json" with { type: "json" };

/**
 * The dictionary for Hindi.
 *
 * @example
 * encode(hindi, "सुनहरा ड्रैगन");
 */
export const hindi: PackedDictionary = data as PackedDictionary;
