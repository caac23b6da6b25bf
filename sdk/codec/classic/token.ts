import { bytesToHex, toUtf8 } from "../bytes.js";
import type { ClassicDictionary } from "../dictionary.js";
import { tableOf } from "./table.js";

export const LITERAL_MARK: number = 0xff;
const MIN_ID_BYTES = 2;
export const MAX_ID_BYTES: number = 4;

/** The text limit needs no more bytes of LEB128 than this. */
const MAX_LENGTH_BYTES = 3;

/** One word of a classic payload. */
export interface Token {
  word: Uint8Array;
  /** Its offset in the payload, and the offset after it. */
  start: number;
  end: number;
}

export function isId(hex: string): boolean {
  return /^(?:[0-9a-f]{2}){2,4}$/.test(hex);
}

/** The words whose IDs start at `at`, longest ID first. */
export function idTokensAt(
  dictionary: ClassicDictionary,
  payload: Uint8Array,
  at: number,
): Token[] {
  const { wordsById } = tableOf(dictionary);
  const tokens: Token[] = [];
  const digits = bytesToHex(payload.subarray(at, at + MAX_ID_BYTES));
  for (let length = digits.length / 2; length >= MIN_ID_BYTES; length--) {
    const word = wordsById.get(digits.slice(0, 2 * length));
    if (word) tokens.push({ word: toUtf8(word), start: at, end: at + length });
  }
  return tokens;
}

/** The literal at `start`, if it is whole, not empty, and has its length in the fewest bytes. */
export function literalTokenAt(payload: Uint8Array, start: number): Token | undefined {
  if (payload[start] !== LITERAL_MARK) return undefined;
  let length = 0;
  for (let count = 0, at = start; count < MAX_LENGTH_BYTES && ++at < payload.length; count++) {
    length |= (payload[at] & 0x7f) << (7 * count);
    if (payload[at] >= 0x80) continue;
    const end = at + 1 + length;
    if (payload[at] === 0 || end > payload.length) return undefined;
    return { word: payload.subarray(at + 1, end), start, end };
  }
  return undefined;
}

/** The strict rule: `ff` starts a literal, and otherwise the longest ID wins. */
export function strictTokenAt(
  dictionary: ClassicDictionary,
  payload: Uint8Array,
  at: number,
): Token | undefined {
  return payload[at] === LITERAL_MARK
    ? literalTokenAt(payload, at)
    : idTokensAt(dictionary, payload, at)[0];
}

export function literalPrefix(length: number): number[] {
  const prefix = [LITERAL_MARK];
  for (; length >= 0x80; length >>= 7) prefix.push((length & 0x7f) | 0x80);
  return [...prefix, length];
}
