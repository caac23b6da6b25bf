// UTF-8 alike on every engine. Some have no TextDecoder, and polyfills often ignore its options.
import { bytesToHex } from "@noble/hashes/utils.js";

/** One character, or else the longest start of one (Unicode, table 3-7), in a string of hex. */
const SEQUENCE =
  /[0-7].|(?:c[2-9a-f]|d.)(?:[89ab].)?|(?:e0[ab].|ed[89].|e[1-9a-cef][89ab].)(?:[89ab].)?|(?:f0[9ab].|f48.|f[1-3][89ab].)(?:[89ab].){0,2}|../g;

const encoder = new TextEncoder();
const strictDecoder = findStrictDecoder();

export function toUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

/** Writes into a buffer with room for three bytes a UTF-16 unit, and returns the part used. */
export function toUtf8Into(text: string, buffer: Uint8Array): Uint8Array {
  if (!encoder.encodeInto) return toUtf8(text);
  return buffer.subarray(0, encoder.encodeInto(text, buffer).written);
}

/** The text of valid UTF-8, else `undefined`. */
export function fromUtf8(bytes: Uint8Array): string | undefined {
  if (!strictDecoder) return fromHex(bytesToHex(bytes));
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** The text of any bytes, with U+FFFD where they are not UTF-8. */
export function approximateText(bytes: Uint8Array): string {
  return fromUtf8(bytes) ?? bytesToHex(bytes).replace(SEQUENCE, (hex) => fromHex(hex) ?? "\ufffd");
}

/** The language's own decoder, which is strict and keeps a byte-order mark. */
function fromHex(hex: string): string | undefined {
  try {
    return decodeURIComponent(hex.replace(/../g, "%$&"));
  } catch {
    return undefined;
  }
}

function findStrictDecoder(): TextDecoder | undefined {
  const read = (decoder: TextDecoder, bytes: number[]): string | undefined => {
    try {
      return decoder.decode(Uint8Array.from(bytes));
    } catch {
      return undefined;
    }
  };
  try {
    // Without `ignoreBOM`, a leading byte-order mark would be dropped.
    const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    const invalid = [[0xff], [0xc0, 0x80], [0xed, 0xa0, 0x80], [0xe2, 0x82]];
    const isStrict = invalid.every((bytes) => read(decoder, bytes) === undefined);
    return isStrict && read(decoder, [0xef, 0xbb, 0xbf, 0]) === "\ufeff\0" ? decoder : undefined;
  } catch {
    return undefined;
  }
}
