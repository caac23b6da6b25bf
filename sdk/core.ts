// The `wordbin/core` entry: the main entry's functions that load nothing. The `WordBin` class reaches
// every dictionary by `import()`, and a bundler that shakes no trees, such as Metro, takes them all.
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
export { dictionaryOf } from "./dictionary/headers.js";
