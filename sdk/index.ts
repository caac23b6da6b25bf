// The `wordbin` entry. It loads no other package, and no Node built-in in a browser.
export { encodeBest, encodeBestRecord } from "./codec/best.js";
export type { ClassicDictionary, Dictionary, PackedDictionary } from "./codec/dictionary.js";
export {
  DictionaryError,
  InvalidPayloadError,
  InvalidTextError,
  WordBinError,
} from "./codec/errors.js";
export { inspectPayload, type Segment } from "./codec/inspect.js";
export { MAX_TEXT_BYTES } from "./codec/limits.js";
export { type BytesLike, decode, decodeBytes, encode } from "./codec/payload.js";
export { decodeRecord, encodeRecord, isRecord, recordPayloads } from "./codec/record/record.js";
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
