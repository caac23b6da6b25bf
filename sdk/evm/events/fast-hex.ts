// Hex as logs hold it, read with no allocation. `Number` and the general parser would each take
// longer than decoding the text does.
import { toPayload } from "../../codec/payload.js";

const NOT_HEX = 0x100;
const DIGITS = /* @__PURE__ */ Uint16Array.from({ length: 128 }, (_, code) => {
  const digit = parseInt(String.fromCharCode(code), 16);
  return Number.isNaN(digit) ? NOT_HEX : digit;
});
const SAFE_DIGITS = 13;
const ZEROS = /0+/y;

const buffer = /* @__PURE__ */ new Uint8Array(128);
const views = /* @__PURE__ */ new Array<Uint8Array | undefined>(129);

/** The bytes of hex, or only the first so many. They are valid until the next call. */
export function bytesOf(hex: string, length: number = (hex.length - 2) / 2): Uint8Array {
  let at = 0;
  if (hasPrefix(hex) && length <= buffer.length) {
    for (let byte; at < length && (byte = byteAt(hex, at)) < NOT_HEX; at++) buffer[at] = byte;
  }
  if (at === length && at > 0) return (views[at] ??= buffer.subarray(0, at));
  return toPayload(hex.slice(0, 2 + 2 * length));
}

/** Counts from after the `0x`. Gives 256 or more where there is no byte. */
export function byteAt(hex: string, at: number): number {
  return (digitAt(hex, 2 + 2 * at) << 4) | digitAt(hex, 3 + 2 * at);
}

/** As `Number`. */
export function numberOf(quantity: unknown): number {
  if (typeof quantity !== "string" || !hasPrefix(quantity)) return Number(quantity);
  const isShort = quantity.length > 2 && quantity.length <= 2 + SAFE_DIGITS;
  return isShort ? numberAt(quantity, 2, quantity.length) : Number(quantity);
}

/** The number that these digits spell, or `NaN`. */
export function numberAt(hex: string, start: number, end: number): number {
  ZEROS.lastIndex = start;
  if (end - start > SAFE_DIGITS && ZEROS.test(hex)) start = ZEROS.lastIndex;
  let number = 0;
  for (let at = start; at < end; at++) {
    const digit = digitAt(hex, at);
    if (digit === NOT_HEX) return NaN;
    number = 16 * number + digit;
  }
  return number;
}

function hasPrefix(hex: string): boolean {
  return hex.charCodeAt(0) === 0x30 && hex.charCodeAt(1) === 0x78;
}

function digitAt(hex: string, at: number): number {
  const code = hex.charCodeAt(at);
  return code < DIGITS.length ? DIGITS[code] : NOT_HEX;
}
