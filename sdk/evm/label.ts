import { keccak_256 } from "@noble/hashes/sha3.js";
import { InvalidPayloadError } from "../codec/errors.js";
import {
  LABEL_BYTES,
  MAX_LABEL_PAYLOAD_BYTES,
  NARROW_LABEL_BYTES,
  payloadOfLabel,
} from "../codec/label.js";
import { type BytesLike, toPayload } from "../codec/payload.js";
import { type Hex, toHex } from "./hex.js";

const LONG_MARK = 0xff;

/** Whether a payload fits a short label, which holds it whole in one slot or topic. */
export function fitsLabel(payload: BytesLike): boolean {
  return fits(payload, LABEL_BYTES);
}

/** Whether a payload fits a narrow label, which shares a slot with an address. */
export function fitsNarrowLabel(payload: BytesLike): boolean {
  return fits(payload, NARROW_LABEL_BYTES);
}

/**
 * The short label of a payload, as `Labels.fromPayload` makes it.
 *
 * @example
 * toLabel(encode(english, "Golden Dragon")); // "0x96…"
 * @throws {InvalidPayloadError} unless the payload has 1 to 31 bytes.
 */
export function toLabel(payload: BytesLike): Hex {
  return wrap("A label", payload, LABEL_BYTES);
}

/**
 * The narrow label of a payload, as `NarrowLabels.fromPayload` makes it: a `bytes12`.
 *
 * @example
 * toNarrowLabel(encode(english, "Golden Dragon")); // "0x96a0195a0000000000000004"
 * @throws {InvalidPayloadError} unless the payload has 1 to 11 bytes.
 */
export function toNarrowLabel(payload: BytesLike): Hex {
  return wrap("A narrow label", payload, NARROW_LABEL_BYTES);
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
  refuseUnwritten("label", word);
  throw new InvalidPayloadError(
    word.length === LABEL_BYTES && word[MAX_LABEL_PAYLOAD_BYTES] === LONG_MARK
      ? "This is a long label: it holds only a hash, and its contract keeps the payload."
      : "Not a label: expected 32 bytes holding a payload, zeros and the payload's length.",
  );
}

/**
 * The payload in a narrow label.
 *
 * @example
 * decode(english, fromNarrowLabel("0x96a0195a0000000000000004")); // "Golden Dragon"
 * @throws {InvalidPayloadError} for anything else.
 */
export function fromNarrowLabel(label: BytesLike): Uint8Array {
  const word = toPayload(label);
  const payload = payloadOfLabel(word, NARROW_LABEL_BYTES);
  if (payload) return payload;
  refuseUnwritten("narrow label", word);
  throw new InvalidPayloadError(
    "Not a narrow label: expected 12 bytes holding a payload, zeros and the payload's length.",
  );
}

/** The short label of a payload that fits one, or else its long label, as `Labels.labelOf`. */
export function labelOf(payload: BytesLike): Hex {
  const bytes = toPayload(payload);
  if (bytes.length <= MAX_LABEL_PAYLOAD_BYTES) return toLabel(bytes);
  return toHex(keccak_256(bytes).fill(LONG_MARK, MAX_LABEL_PAYLOAD_BYTES));
}

function refuseUnwritten(name: string, word: Uint8Array): void {
  if (word.length === 0 || word.some(Boolean)) return;
  throw new InvalidPayloadError(`Not a ${name}: it is all zeros, as a slot never written is.`);
}

function fits(payload: BytesLike, width: number): boolean {
  const { length } = toPayload(payload);
  return length > 0 && length < width;
}

function wrap(name: string, payload: BytesLike, width: number): Hex {
  const bytes = toPayload(payload);
  if (!fits(bytes, width)) {
    throw new InvalidPayloadError(
      `${name} holds 1 to ${width - 1} bytes; this payload has ${bytes.length}.`,
    );
  }
  const word = new Uint8Array(width);
  word.set(bytes);
  word[width - 1] = bytes.length;
  return toHex(word);
}
