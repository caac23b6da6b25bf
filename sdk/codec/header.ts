/** First bytes of payloads. Classic payloads start with their version, from 1 to `LastClassic`. */
export const Header = {
  LastClassic: 0x7f,
  Stored: 0x94,
  Bip39: 0x95,
  English: 0x96,
  /** Followed by one tag byte. */
  Trained: 0x97,
} as const;

export function isClassicVersion(value: unknown): value is number {
  return (
    typeof value === "number" &&
    Number.isInteger(value) &&
    value >= 1 &&
    value <= Header.LastClassic
  );
}

/** The bytes of a payload that name its dictionary. */
export function payloadHeader(payload: Uint8Array): Uint8Array {
  return payload.subarray(0, payload[0] === Header.Trained ? 2 : 1);
}
