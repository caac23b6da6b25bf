// The ways in which a payload is written as a string, and read back as people paste it.
import { bytesToHex, fromByteString, parseHex, toByteString } from "../codec/bytes.js";
import { WordBinError } from "../codec/errors.js";
import { type BytesLike, toPayload } from "../codec/payload.js";
import { toWindows1252 } from "../codec/windows-1252.js";
import { fromBase41, toBase41 } from "./base41.js";
import { fromBase58, toBase58 } from "./base58.js";

export type StringFormat = "hex" | "base58" | "base64" | "bin21" | "qr" | "decimal";
export type PayloadFormat = StringFormat | "bytes";
/** `0x` is detected as `hex`, and `base64url` as `base64`. */
export type OutputFormat = Exclude<StringFormat, "decimal"> | "0x" | "base64url";

/** Some bytes, and the form in which they were given. */
export interface Form {
  format: PayloadFormat;
  bytes: Uint8Array;
  /** What had to be undone to read the string. */
  repair?: "spelling" | "spaces";
  /** What the bytes were taken out of. */
  wrapper?: "label" | "narrow label" | "padding" | "abi";
  /** How many zeros of that wrapper were dropped. */
  zeros?: number;
  isLeftPadded?: boolean;
}

/** Its digits alone would make a payload of many a word in capitals. */
const QR_PREFIX = "WB:";

const WRITERS: Record<OutputFormat, (payload: Uint8Array) => string> = {
  hex: bytesToHex,
  "0x": (payload) => `0x${bytesToHex(payload)}`,
  base58: toBase58,
  base64: (payload) => btoa(toByteString(payload)),
  base64url: (payload) =>
    WRITERS.base64(payload).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""),
  qr: (payload) => QR_PREFIX + toBase41(payload),
  bin21: toByteString,
};

/** In the order of preference when a string is valid in several. A stray character fails each. */
const READERS: Record<StringFormat, (text: string) => Uint8Array | undefined> = {
  hex: (text) => parseHex(unwrap(text).replace(/\s/g, "")),
  base58: (text) => readBase58(unwrap(text)),
  base64: (text) => readBase64(unwrap(text)),
  // Never trimmed, as white space is data here.
  bin21: readBin21,
  qr: (text) => readQr(unwrap(text)),
  decimal: (text) => readDecimal(unwrap(text)),
};

export const STRING_FORMATS: readonly StringFormat[] = Object.keys(READERS) as StringFormat[];
export const OUTPUT_FORMATS: readonly OutputFormat[] = Object.keys(WRITERS) as OutputFormat[];

/**
 * A payload or a record as a string that `WordBin` detects: `0x` for spreadsheets and contracts,
 * `base64url` for links, or `qr` for a QR code's alphanumeric mode.
 *
 * @example
 * formatPayload(encode(english, "Golden Dragon"), "base64url"); // "lqAZWg"
 */
export function formatPayload(payload: BytesLike, format: OutputFormat): string {
  if (!OUTPUT_FORMATS.includes(format)) {
    throw new WordBinError(`The format must be one of ${OUTPUT_FORMATS.join(", ")}.`);
  }
  return WRITERS[format](toPayload(payload));
}

/** Each of the given formats in which the string is valid. */
export function readForms(text: string, formats: readonly StringFormat[]): Form[] {
  return formats.flatMap((format) => {
    const bytes = READERS[format](text);
    return bytes ? { format, bytes } : [];
  });
}

/** Drops what copying adds: surrounding space and quotes, and line wrapping. */
export function unwrap(text: string): string {
  const joined = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .join("");
  return /^(["'`])(.*)\1$/.exec(joined)?.[2] ?? joined;
}

function readBase58(text: string): Uint8Array | undefined {
  return /^[1-9A-HJ-NP-Za-km-z]+$/.test(text) ? fromBase58(text) : undefined;
}

/** `atob` passes over spaces and spare bits, so the text must also be what `btoa` gives back. */
function readBase64(text: string): Uint8Array | undefined {
  const standard = text.replaceAll("-", "+").replaceAll("_", "/");
  const digits = standard.replace(/==?$/, "");
  if (!/^[A-Za-z0-9+/]+$/.test(digits) || digits.length % 4 === 1) return undefined;
  const byteString = atob(digits);
  const padded = btoa(byteString);
  return standard === padded || standard === padded.replace(/==?$/, "")
    ? fromByteString(byteString)
    : undefined;
}

/** Browsers decode "latin1" as Windows-1252, so that spelling is accepted too. */
function readBin21(text: string): Uint8Array | undefined {
  const byteString = toWindows1252(text);
  return byteString === undefined ? undefined : fromByteString(byteString);
}

/** A scanner may hand over what looks like a URL's scheme in lower case. */
function readQr(text: string): Uint8Array | undefined {
  const upper = text.toUpperCase();
  return upper.startsWith(QR_PREFIX) ? fromBase41(upper.slice(QR_PREFIX.length)) : undefined;
}

/** A `uint96` or a `uint256`, as explorers show a label. Shorter numbers are too common to try. */
function readDecimal(text: string): Uint8Array | undefined {
  const digits = /^\d{1,3}(,\d{3})+$/.test(text) ? text.replaceAll(",", "") : text;
  if (!/^[1-9]\d{25,77}$/.test(digits)) return undefined;
  const hex = BigInt(digits).toString(16);
  return parseHex(hex.padStart(hex.length > 24 ? 64 : 24, "0"));
}
