import { approximateText, isBytes } from "../codec/bytes.js";
import { type Dictionary, headerOf } from "../codec/dictionary.js";
import { Header } from "../codec/header.js";
import { encode, textToBytes } from "../codec/payload.js";
import { type PayloadFormat, writeForm } from "./forms.js";

export interface EncodeResult {
  /** For bytes that are not UTF-8, an approximation with U+FFFD. */
  originalText: string;
  /** The dictionary's header byte: its version if classic, and 0x95 to 0x97 if packed. */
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
  /** The exact text if `isWordBin`, and otherwise a best-effort reading that drops no byte. */
  text: string;
  /** Whether the input has a known header and reads in full. */
  isWordBin: boolean;
  detectedFormat: PayloadFormat;
  /** Whatever the caller should know: foreign data, a missing dictionary, an ambiguity. */
  notice?: string;
  /** In a best-effort reading, the marked parts, such as `[raw:!]` and `[0xde]`. */
  rawSegments?: string[];
  /** The content of a payload that holds bytes and not text. */
  bytes?: Uint8Array;
  /** The payload that was read, if `isWordBin`. */
  encoded?: Uint8Array;
  /** Other texts that the input could stand for. */
  alternatives?: string[];
}

export function encodeResultOf(dictionary: Dictionary, input: string | Uint8Array): EncodeResult {
  const encoded = encode(dictionary, input);
  const originalBytes = textToBytes(input).length;
  const hexPayload = writeForm(encoded, "hex");
  let base58Payload: string | undefined;
  return {
    originalText: typeof input === "string" ? input : approximateText(input),
    dictVersion: headerOf(dictionary)[0],
    encoded,
    payload: hexPayload,
    hexPayload,
    // Base58 takes quadratic time, so it is made only if it is read.
    get base58Payload(): string {
      return (base58Payload ??= writeForm(encoded, "base58"));
    },
    set base58Payload(value: string) {
      base58Payload = value;
    },
    base64Payload: writeForm(encoded, "base64"),
    bin21Payload: writeForm(encoded, "bin21"),
    originalBytes,
    encodedBytes: encoded.length,
    bytesSaved: originalBytes - encoded.length,
    ratioPercent:
      originalBytes === 0 ? 100 : Math.round((10_000 * encoded.length) / originalBytes) / 100,
  };
}

/** What an earlier result was made from. A stored payload has it exactly, even if it is not text. */
export function inputOf({ encoded, originalText }: EncodeResult): string | Uint8Array {
  return isBytes(encoded) && encoded[0] === Header.Stored ? encoded.subarray(1) : originalText;
}
