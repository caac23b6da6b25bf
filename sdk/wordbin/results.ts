import { approximateText, isBytes } from "../codec/bytes.js";
import { type Dictionary, headerOf } from "../codec/dictionary.js";
import { Header } from "../codec/header.js";
import { encode, textToBytes } from "../codec/payload.js";
import { encodeRecord } from "../codec/record/record.js";
import { formatPayload, type PayloadFormat } from "./forms.js";

export interface EncodeResult {
  /** For bytes that are not UTF-8, an approximation with U+FFFD. For a record, `fields` as JSON. */
  originalText: string;
  /** The texts, if a list was encoded as a record. */
  fields?: string[];
  /** The dictionary's header byte, which for a classic one is its version. */
  dictVersion: number;
  encoded: Uint8Array;
  /** The same as `hexPayload`. */
  payload: string;
  /** Lower case, with no `0x`. */
  hexPayload: string;
  base58Payload: string;
  /** Padded. */
  base64Payload: string;
  /** One Latin-1 character a byte. */
  bin21Payload: string;
  originalBytes: number;
  encodedBytes: number;
  bytesSaved: number;
  /** Encoded over original size, to two decimals; 100 for an empty text. */
  ratioPercent: number;
}

export interface DecodeResult {
  /**
   * The exact text if `isWordBin`, and otherwise a best-effort reading that drops no byte. For a
   * record, `fields` as JSON.
   */
  text: string;
  /** The texts of a record. A single text has none. */
  fields?: string[];
  /** Whether the input has a known header and reads in full. */
  isWordBin: boolean;
  detectedFormat: PayloadFormat;
  /** Whatever the caller should know: foreign data, a missing dictionary, an ambiguity. */
  notice?: string;
  /** In a best-effort reading, the marked parts, such as `[raw:!]` and `[0xde]`. */
  rawSegments?: string[];
  /** The content of a payload that holds bytes and not text. */
  bytes?: Uint8Array;
  /** The payload or record that was read, if `isWordBin`. */
  encoded?: Uint8Array;
  /** Other texts that the input could stand for. */
  alternatives?: string[];
}

/** A text, bytes, or the texts of a record. */
export type Input = string | Uint8Array | readonly string[];

export function isList(input: unknown): input is readonly string[] {
  return Array.isArray(input);
}

export function encodeResultOf(dictionary: Dictionary, input: Input): EncodeResult {
  const encoded = isList(input) ? encodeRecord(dictionary, input) : encode(dictionary, input);
  const texts: readonly (string | Uint8Array)[] = isList(input) ? input : [input];
  const originalBytes = texts.reduce((sum, text) => sum + textToBytes(text).length, 0);
  const hexPayload = formatPayload(encoded, "hex");
  let base58Payload: string | undefined;
  return {
    originalText: textOf(input),
    dictVersion: headerOf(dictionary)[0],
    encoded,
    payload: hexPayload,
    hexPayload,
    // Base58 takes quadratic time, so it is made only if it is read.
    get base58Payload(): string {
      return (base58Payload ??= formatPayload(encoded, "base58"));
    },
    set base58Payload(value: string) {
      base58Payload = value;
    },
    base64Payload: formatPayload(encoded, "base64"),
    bin21Payload: formatPayload(encoded, "bin21"),
    originalBytes,
    encodedBytes: encoded.length,
    bytesSaved: originalBytes - encoded.length,
    ratioPercent:
      originalBytes === 0 ? 100 : Math.round((10_000 * encoded.length) / originalBytes) / 100,
    // Last, as V8 moves an accessor that follows a spread to the end of the keys.
    ...(isList(input) && { fields: [...input] }),
  };
}

function textOf(input: Input): string {
  if (isList(input)) return JSON.stringify(input);
  return typeof input === "string" ? input : approximateText(input);
}

/** What an earlier result was made from. A stored payload has it exactly, even if it is not text. */
export function inputOf({ encoded, originalText, fields }: EncodeResult): Input {
  if (isList(fields)) return fields;
  return isBytes(encoded) && encoded[0] === Header.Stored ? encoded.subarray(1) : originalText;
}
