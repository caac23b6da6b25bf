/** A label is one EVM word: a payload, zeros, and the payload's length in the last byte. */
export const LABEL_BYTES: number = 32;
export const MAX_LABEL_PAYLOAD_BYTES: number = LABEL_BYTES - 1;

/** The payload of a short label, or `undefined` if the bytes are not one. */
export function payloadOfLabel(word: Uint8Array): Uint8Array | undefined {
  const length = word[MAX_LABEL_PAYLOAD_BYTES];
  if (word.length !== LABEL_BYTES || length === 0 || length > MAX_LABEL_PAYLOAD_BYTES)
    return undefined;
  const padding = word.subarray(length, MAX_LABEL_PAYLOAD_BYTES);
  return padding.every((byte) => byte === 0) ? new Uint8Array(word.subarray(0, length)) : undefined;
}
