import type { PackedDictionary } from "../../codec/dictionary.js";
import data from "./thai.json" with { type: "json" };

/**
 * The dictionary for Thai.
 *
 * @example
 * encode(thai, "มังกรทอง");
 */
export const thai: PackedDictionary = data as PackedDictionary;
