// How much detection reads. Only a record may be longer than a payload, and only where reading it
// takes linear time.
import { InvalidPayloadError } from "../codec/errors.js";
import { isRecordHeader } from "../codec/header.js";
import { MAX_PAYLOAD_BYTES } from "../codec/limits.js";
import type { Form } from "./forms.js";

/** Room for the longest payload as hex with a space after each byte. */
export const MAX_PASTED_LENGTH: number = 4 * MAX_PAYLOAD_BYTES;
/** Room for the record of a table's longest row, 4 Mi characters of three bytes each, as hex. */
export const MAX_INPUT_LENGTH: number = 2 ** 25;
/** Room for that record's lengths. It bounds the count of fields, each of which takes memory. */
const MAX_LENGTHS_BYTES = 2 ** 19;

export function isPayloadSized({ bytes }: Form): boolean {
  return bytes.length <= MAX_PAYLOAD_BYTES;
}

export function mayBeLongRecord({ bytes, format }: Form): boolean {
  // A record's lengths end with the nibble f.
  const endsLengths = (byte: number): boolean => byte % 16 === 15;
  return (
    format !== "base58" &&
    isRecordHeader(bytes[0]) &&
    bytes.subarray(0, MAX_LENGTHS_BYTES).some(endsLengths)
  );
}

export function tooLong(cause?: string): Error {
  return new InvalidPayloadError(
    `The input is over the limit of ${MAX_PAYLOAD_BYTES} bytes for a payload.${cause ? ` ${cause}` : ""}`,
  );
}
