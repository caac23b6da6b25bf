import { InvalidPayloadError } from "./errors.js";

/** The longest text, in UTF-8 bytes, that any format writes or reads. */
export const MAX_TEXT_BYTES: number = 16_384;

/** The longest payload the encoder can write: one-letter classic words with 4-byte IDs. */
export const MAX_PAYLOAD_BYTES: number = 2 * MAX_TEXT_BYTES + 1;

export function checkDecodedLength(length: number): void {
  if (length > MAX_TEXT_BYTES) {
    throw new InvalidPayloadError(
      `The payload's text is over the limit of ${MAX_TEXT_BYTES} bytes.`,
    );
  }
}
