import { keccak_256 } from "@noble/hashes/sha3.js";
import { InvalidPayloadError } from "../codec/errors.js";
import { LABEL_BYTES, MAX_LABEL_PAYLOAD_BYTES, payloadOfLabel } from "../codec/label.js";
import { type BytesLike, toPayload } from "../codec/payload.js";
import { type Hex, toHex } from "./hex.js";

const LONG_MARK = 0xff;

/** Whether a payload fits a short label, which holds it whole in one slot or topic. */
export function fitsLabel(payload: BytesLike): boolean {
  const { length } = toPayload(payload);
  return length > 0 && length <= MAX_LABEL_PAYLOAD_BYTES;
}

/**
 * The short label of a payload, as `Labels.fromPayload` makes it.
 *
 * @example
 * toLabel(encode(english, "Golden Dragon")); // "0x96…"
 * @throws {InvalidPayloadError} unless the payload has 1 to 31 bytes.
 */
export function toLabel(payload: BytesLike): Hex {
  const bytes = toPayload(payload);
  if (!fitsLabel(bytes)) {
    throw new InvalidPayloadError(`A label holds 1 to 31 bytes; this payload has ${bytes.length}.`);
  }
  const word = new Uint8Array(LABEL_BYTES);
  word.set(bytes);
  word[MAX_LABEL_PAYLOAD_BYTES] = bytes.length;
  return toHex(word);
}

/**
 * The payload in a short label.
 *
 * @example
 * decode(english, fromLabel(log.topics[2]));
 * @throws {InvalidPayloadError} for any other word, a long label included.
 */
export function fromLabel(label: BytesLike): Uint8Array {
  const word = toPayload(label);
  const payload = payloadOfLabel(word);
  if (payload) return payload;
  throw new InvalidPayloadError(
    word.length === LABEL_BYTES && word[MAX_LABEL_PAYLOAD_BYTES] === LONG_MARK
      ? "This is a long label: it holds only a hash, and its contract keeps the payload."
      : "Not a label: expected 32 bytes holding a payload, zeros and the payload's length.",
  );
}

/** The short label of a payload that fits one, or else its long label, as `Labels.labelOf`. */
export function labelOf(payload: BytesLike): Hex {
  const bytes = toPayload(payload);
  if (bytes.length <= MAX_LABEL_PAYLOAD_BYTES) return toLabel(bytes);
  return toHex(keccak_256(bytes).fill(LONG_MARK, MAX_LABEL_PAYLOAD_BYTES));
}
