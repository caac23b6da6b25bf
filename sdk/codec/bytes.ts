import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import { fromUtf8 } from "./utf8.js";

export { approximateText, fromUtf8, toUtf8, toUtf8Into } from "./utf8.js";
export { bytesToHex, hexToBytes };

export const SPACE: number = 0x20;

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
