// The `wordbin` entry. It loads no other package, and no Node built-in in a browser.
export * from "./core.js";
export { buildDictionary, type BuildOptions } from "./dictionary/build-classic.js";
export { loadDictionary, saveDictionary } from "./dictionary/files.js";
export { loadDictionaryByVersion, loadLatestDictionary } from "./dictionary/installed.js";
export { parseDictionary } from "./dictionary/parse.js";
export type { TrainOptions } from "./dictionary/train/options.js";
export { trainDictionary } from "./dictionary/train/train.js";
export type { DecodeOptions } from "./wordbin/detect.js";
export { formatPayload, type OutputFormat, type PayloadFormat } from "./wordbin/forms.js";
export type { DecodeResult, EncodeResult } from "./wordbin/results.js";
export { type EncodeOptions, WordBin, type WordBinOptions } from "./wordbin/wordbin.js";
