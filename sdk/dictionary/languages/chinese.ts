import type { PackedDictionary } from "../../codec/dictionary.js";
import data from "./chinese.json" with { type: "json" };

/**
 * The dictionary for Chinese, in both Simplified and Traditional characters.
 *
 * @example
 * encode(chinese, "黄金巨龙");
 */
export const chinese: PackedDictionary = data as PackedDictionary;
