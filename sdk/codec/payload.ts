import {
  bytesToHex,
  fromUtf8,
  hasLoneSurrogate,
  isBytes,
  parseHex,
  startsWith,
  toUtf8Into,
} from "./bytes.js";
import { joinTokens, readTokens } from "./classic/decode.js";
import { encodeClassic } from "./classic/encode.js";
import { type ClassicDictionary, type Dictionary, headerOf, isPacked } from "./dictionary.js";
import { InvalidPayloadError, InvalidTextError } from "./errors.js";
import { Header, isRecordHeader, payloadHeader } from "./header.js";
import { checkDecodedLength, MAX_TEXT_BYTES } from "./limits.js";
import { codebookOf } from "./packed/codebook.js";
import { decodePacked } from "./packed/decode.js";
import { encodePacked } from "./packed/encode.js";

/** Bytes, or their hex with or without `0x`. */
export type BytesLike = Uint8Array | string;

const utf8Buffer = new Uint8Array(3 * MAX_TEXT_BYTES);

/**
 * Encodes text, or bytes, into a payload. The same input and dictionary give the same payload in
 * every release.
 *
 * @example
 * encode(english, "Golden Dragon"); // Uint8Array
 * @throws {InvalidTextError} for text over 16 KiB or with a lone surrogate.
 */
export function encode(dictionary: Dictionary, text: string | Uint8Array): Uint8Array {
  const packed = isPacked(dictionary);
  const bytes = textToBytes(text);
  if (typeof text !== "string" && fromUtf8(bytes) === undefined) return encodeStored(bytes);
  if (!packed) return encodeClassic(dictionary, bytes);
  const payload = encodePacked(codebookOf(dictionary), bytes);
  return payload.length > 1 + bytes.length ? encodeStored(bytes) : payload;
}

/**
 * Returns the exact text of a payload, by the same strict rule as the contracts.
 *
 * @example
 * decode(english, encode(english, "Golden Dragon")); // "Golden Dragon"
 * @throws {InvalidPayloadError} for a malformed payload, another dictionary's, or one whose bytes
 * are not UTF-8.
 */
export function decode(dictionary: Dictionary, payload: BytesLike): string {
  return textOf(readPayload(dictionary, toPayload(payload)));
}

/** The text of what {@link readPayload} gives. */
export function textOf(decoded: Uint8Array): string {
  const text = fromUtf8(decoded);
  if (text === undefined) {
    throw new InvalidPayloadError("The payload holds bytes that are not UTF-8; use decodeBytes.");
  }
  return text;
}

/** Like {@link decode}, but returns the bytes, whether or not they are UTF-8. */
export function decodeBytes(dictionary: Dictionary, payload: BytesLike): Uint8Array {
  return new Uint8Array(readPayload(dictionary, toPayload(payload)));
}

export function toPayload(payload: BytesLike): Uint8Array {
  const bytes = typeof payload === "string" ? parseHex(payload) : payload;
  if (!isBytes(bytes)) throw new InvalidPayloadError("A payload must be a Uint8Array or hex.");
  return bytes;
}

/** Checks a text and returns its bytes, which are valid until the next call. */
export function textToBytes(text: string | Uint8Array): Uint8Array {
  if (typeof text !== "string" && !isBytes(text)) {
    throw new InvalidTextError("The text must be a string or a Uint8Array.");
  }
  const bytes =
    typeof text === "string" && text.length <= MAX_TEXT_BYTES ? toUtf8Into(text, utf8Buffer) : text;
  if (typeof bytes === "string" || bytes.length > MAX_TEXT_BYTES) {
    throw new InvalidTextError(`The text is over the limit of ${MAX_TEXT_BYTES} bytes of UTF-8.`);
  }
  if (typeof text === "string" && bytes.length !== text.length && hasLoneSurrogate(text)) {
    throw new InvalidTextError("The text has a lone surrogate, which UTF-8 cannot hold.");
  }
  return bytes;
}

export function checkHeader(subject: string, found: Uint8Array, expected: Uint8Array): void {
  if (startsWith(found, expected)) return;
  throw new InvalidPayloadError(
    `The ${subject}'s header is ${bytesToHex(found)}, ` +
      `but this dictionary's is ${bytesToHex(expected)}.`,
  );
}

function encodeStored(bytes: Uint8Array): Uint8Array {
  const payload = new Uint8Array(1 + bytes.length);
  payload[0] = Header.Stored;
  payload.set(bytes, 1);
  return payload;
}

/** The bytes may share memory with the payload or the decoder, so callers copy them at once. */
export function readPayload(dictionary: Dictionary, payload: Uint8Array): Uint8Array {
  const codebook = isPacked(dictionary) ? codebookOf(dictionary) : undefined;
  const header = codebook?.header ?? headerOf(dictionary);
  if (payload.length === 0) throw new InvalidPayloadError("The payload is empty.");
  if (payload[0] === Header.Stored) {
    checkDecodedLength(payload.length - 1);
    return payload.subarray(1);
  }
  if (!startsWith(payload, header)) {
    if (isRecordHeader(payload[0])) {
      throw new InvalidPayloadError(
        "This starts as a record, not a single text; use decodeRecord.",
      );
    }
    checkHeader("payload", payloadHeader(payload), header);
  }
  return codebook
    ? decodePacked(codebook, payload)
    : joinTokens(readTokens(dictionary as ClassicDictionary, payload));
}
