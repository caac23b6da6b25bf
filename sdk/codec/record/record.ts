import { type Dictionary, headerOf } from "../dictionary.js";
import { InvalidPayloadError, InvalidTextError } from "../errors.js";
import { Header, isRecordHeader, payloadHeader } from "../header.js";
import { type BytesLike, checkHeader, decode, encode, toPayload } from "../payload.js";
import { joinRecord, splitRecord } from "./layout.js";

/**
 * Encodes a list of texts into one byte string, in which short texts share a storage slot. The same
 * list and dictionary give the same record in every release.
 *
 * @example
 * encodeRecord(english, ["Silver Hoop", "", "Robot"]); // Uint8Array
 * @throws {InvalidTextError} naming the field that `encode` refuses.
 */
export function encodeRecord(dictionary: Dictionary, texts: readonly string[]): Uint8Array {
  const header = headerOf(dictionary);
  return joinRecord(
    header,
    mapFields(checkTexts(texts), (text) => encode(dictionary, text)),
  );
}

/**
 * Returns the exact texts of a record, by the same strict rule as the contracts.
 *
 * @example
 * decodeRecord(english, encodeRecord(english, ["Silver Hoop", "Robot"])); // ["Silver Hoop", "Robot"]
 * @throws {InvalidPayloadError} for a malformed record, another dictionary's, or a text's payload.
 */
export function decodeRecord(dictionary: Dictionary, record: BytesLike): string[] {
  return mapFields(payloadsFor(dictionary, toPayload(record)), (each) => decode(dictionary, each));
}

/** Whether the bytes start as a record does, and so are no text's payload. */
export function isRecord(bytes: BytesLike): boolean {
  return isRecordHeader(toPayload(bytes)[0]);
}

/**
 * Each field of a record as a payload of its own, with no dictionary.
 *
 * @example
 * decode(english, recordPayloads(record)[2]); // "Robot"
 * @throws {InvalidPayloadError} for a malformed record.
 */
export function recordPayloads(record: BytesLike): Uint8Array[] {
  return splitRecord(toPayload(record));
}

/** The payloads of a record that names this dictionary, or none. */
export function payloadsFor(dictionary: Dictionary, record: Uint8Array): Uint8Array[] {
  const header = headerOf(dictionary);
  const payloads = splitRecord(record);
  const named = payloadHeader(record);
  if (named[0] !== Header.Stored) checkHeader("record's dictionary", named, header);
  return payloads;
}

export function checkTexts(texts: readonly string[]): readonly string[] {
  if (!Array.isArray(texts)) throw new InvalidTextError("A record's texts must be an array.");
  // Unlike `map`, this visits the holes of a sparse array.
  const bad = texts.findIndex((text) => typeof text !== "string");
  if (bad === -1) return texts;
  throw new InvalidTextError(`Field ${bad} is not a string. Write an empty field as "".`);
}

/** Says which field was at fault, counting from 0 as the contracts do. */
export function mapFields<Field, Result>(
  fields: readonly Field[],
  convert: (field: Field) => Result,
): Result[] {
  return fields.map((field, index) => {
    try {
      return convert(field);
    } catch (error) {
      if (error instanceof InvalidTextError || error instanceof InvalidPayloadError) {
        error.message = `Field ${index}: ${error.message}`;
      }
      throw error;
    }
  });
}
