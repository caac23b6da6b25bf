import type { PackedDictionary } from "../../codec/dictionary.js";
import data from "./alphabets.json" with { type: "json" };

/**
 * The dictionary for the languages that have none of their own: those in Greek, Hebrew, Armenian,
 * Georgian, Ethiopic, the scripts of South and South-East Asia, and other Latin, Cyrillic and Arabic.
 *
 * @example
 * encode(alphabets, "Χρυσός δράκος");
 */
export const alphabets: PackedDictionary = data as PackedDictionary;
