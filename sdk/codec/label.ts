/** A label is one EVM word: a payload, zeros, and the payload's length in the last byte. */
export const LABEL_BYTES: number = 32;
export const MAX_LABEL_PAYLOAD_BYTES: number = LABEL_BYTES - 1;

/** A narrow label is laid out alike, in the room that an address leaves in a slot. */
export const NARROW_LABEL_BYTES: number = 12;

/** The payload of a short label of this width, or `undefined` if the bytes are not one. */
export function payloadOfLabel(
  word: Uint8Array,
  width: number = LABEL_BYTES,
): Uint8Array | undefined {
  const length = word[width - 1];
  if (word.length !== width || length === 0 || length >= width) return undefined;
  const padding = word.subarray(length, width - 1);
  return padding.every((byte) => byte === 0) ? new Uint8Array(word.subarray(0, length)) : undefined;
}
