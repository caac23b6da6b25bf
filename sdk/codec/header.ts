/**
 * First bytes of payloads. Classic payloads start with their version, from 1 to `LastClassic`, and
 * all others with a byte from 81 to 9f. Those that are not named here are free.
 */
export const Header = {
  LastClassic: 0x7f,
  FirstLanguage: 0x81,
  LastLanguage: 0x8f,
  Stored: 0x94,
  Bip39: 0x95,
  English: 0x96,
  /** Followed by one tag byte. */
  Trained: 0x97,
} as const;

/** A record starts with its dictionary's header byte plus this. */
const RECORD_OFFSET = 0x20;
/** Starts a record whose dictionary is classic; the version follows. */
const CLASSIC_RECORD = 0xa0;
const LAST_RECORD = 0xbf;

export function isClassicVersion(value: unknown): value is number {
  return (
    typeof value === "number" &&
    Number.isInteger(value) &&
    value >= 1 &&
    value <= Header.LastClassic
  );
}

export function isPackedHeader(byte: number): boolean {
  return (
    (byte >= Header.FirstLanguage && byte <= Header.LastLanguage) ||
    (byte >= Header.Bip39 && byte <= Header.Trained)
  );
}

export function isRecordHeader(byte: number): boolean {
  return byte >= CLASSIC_RECORD && byte <= LAST_RECORD;
}

/** The header of the dictionary that a payload or a record names. */
export function payloadHeader(bytes: Uint8Array): Uint8Array {
  if (bytes[0] === CLASSIC_RECORD) return bytes.subarray(1, 2);
  if (!isRecordHeader(bytes[0])) return bytes.subarray(0, bytes[0] === Header.Trained ? 2 : 1);
  return payloadHeader(Uint8Array.of(bytes[0] - RECORD_OFFSET, ...bytes.subarray(1, 2)));
}

/** How a record starts, given how its dictionary's payloads do. */
export function recordHeader([first, ...tag]: Uint8Array): number[] {
  return isClassicVersion(first) ? [CLASSIC_RECORD, first] : [first + RECORD_OFFSET, ...tag];
}
