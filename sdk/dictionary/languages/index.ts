// The `wordbin/languages` entry. Each dictionary is also an entry of its own.
import type { PackedDictionary } from "../../codec/dictionary.js";
import { alphabets } from "./alphabets.js";
import { arabic } from "./arabic.js";
import { chinese } from "./chinese.js";
import { french } from "./french.js";
import { german } from "./german.js";
import { hindi } from "./hindi.js";
import { indonesian } from "./indonesian.js";
import { japanese } from "./japanese.js";
import { korean } from "./korean.js";
import { portuguese } from "./portuguese.js";
import { russian } from "./russian.js";
import { spanish } from "./spanish.js";
import { thai } from "./thai.js";
import { turkish } from "./turkish.js";
import { vietnamese } from "./vietnamese.js";

export {
  alphabets,
  arabic,
  chinese,
  french,
  german,
  hindi,
  indonesian,
  japanese,
  korean,
  portuguese,
  russian,
  spanish,
  thai,
  turkish,
  vietnamese,
};

/**
 * The bundled dictionaries for languages other than English, in the order of their headers.
 *
 * @example
 * encodeBest([english, ...languages], "金の竜");
 */
export const languages: readonly PackedDictionary[] = [
  chinese,
  japanese,
  korean,
  russian,
  arabic,
  thai,
  hindi,
  spanish,
  portuguese,
  french,
  german,
  turkish,
  vietnamese,
  indonesian,
  alphabets,
];
