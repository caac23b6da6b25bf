import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";

export { bytesToHex, hexToBytes };

export const SPACE: number = 0x20;

const utf8Encoder = new TextEncoder();
// Without `ignoreBOM`, a leading byte-order mark would be dropped.
const utf8Decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Also true of a Node Buffer, and of an array from another realm, where `instanceof` fails. */
export function isBytes(value: unknown): value is Uint8Array {
  return (
    value instanceof Uint8Array ||
    (ArrayBuffer.isView(value) && Object.prototype.toString.call(value) === "[object Uint8Array]")
  );
}

export function hasLoneSurrogate(text: string): boolean {
  return /\p{Surrogate}/u.test(text);
}

export function toUtf8(text: string): Uint8Array {
  return utf8Encoder.encode(text);
}

/** Writes into a buffer with room for three bytes a UTF-16 unit, and returns the part used. */
export function toUtf8Into(text: string, buffer: Uint8Array): Uint8Array {
  return buffer.subarray(0, utf8Encoder.encodeInto(text, buffer).written);
}

/** The text of valid UTF-8, else `undefined`. */
export function fromUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8Decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** The text of any bytes, with U+FFFD where they are not UTF-8. */
export function approximateText(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

/** One character a byte, U+0000 to U+00FF. `TextDecoder("latin1")` would give Windows-1252. */
export function toByteString(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

export function fromByteString(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** The text of a byte string that is valid UTF-8, else `undefined`. */
export function byteStringToText(byteString: string): string | undefined {
  return /[\x80-\xff]/.test(byteString) ? fromUtf8(fromByteString(byteString)) : byteString;
}

/** The bytes of strict hex, with or without `0x`, else `undefined`. */
export function parseHex(text: string): Uint8Array | undefined {
  const digits = text.replace(/^0x/i, "");
  return digits.length % 2 === 0 && /^[0-9a-f]*$/i.test(digits) ? hexToBytes(digits) : undefined;
}

export function byteToHex(byte: number): string {
  return byte.toString(16).padStart(2, "0");
}

export function startsWith(bytes: Uint8Array, prefix: Uint8Array): boolean {
  for (let at = 0; at < prefix.length; at++) if (bytes[at] !== prefix[at]) return false;
  return true;
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && startsWith(a, b);
}

/** Takes a list, as spreading thousands of arguments can overflow the stack. */
export function joinBytes(parts: readonly ArrayLike<number>[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}
