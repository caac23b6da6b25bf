// The ways in which a payload is written as a string, and read back as people paste it.
import { bytesToHex, fromByteString, parseHex, toByteString } from "../codec/bytes.js";
import { toWindows1252 } from "../codec/windows-1252.js";
import { fromBase58, toBase58 } from "./base58.js";

export type StringFormat = "hex" | "base58" | "base64" | "bin21";
export type PayloadFormat = StringFormat | "bytes";

/** Some bytes, and the form in which they were given. */
export interface Form {
  format: PayloadFormat;
  bytes: Uint8Array;
}

interface FormCodec {
  write(payload: Uint8Array): string;
  /** Strict: any stray character gives `undefined`. */
  read(text: string): Uint8Array | undefined;
}

/** In the order of preference when a string is valid in several. */
const CODECS: Record<StringFormat, FormCodec> = {
  hex: { write: bytesToHex, read: (text) => parseHex(unwrap(text).replace(/\s/g, "")) },
  base58: { write: toBase58, read: (text) => readBase58(unwrap(text)) },
  base64: {
    write: (payload) => btoa(toByteString(payload)),
    read: (text) => readBase64(unwrap(text)),
  },
  // Never trimmed, as white space is data here.
  bin21: { write: toByteString, read: readBin21 },
};

export const STRING_FORMATS: readonly StringFormat[] = Object.keys(CODECS) as StringFormat[];

export function writeForm(payload: Uint8Array, format: StringFormat): string {
  return CODECS[format].write(payload);
}

/** Each of the given formats in which the string is valid. */
export function readForms(text: string, formats: readonly StringFormat[]): Form[] {
  return formats.flatMap((format) => {
    const bytes = CODECS[format].read(text);
    return bytes ? { format, bytes } : [];
  });
}

/** Drops what copying adds: surrounding space and quotes, and line wrapping. */
function unwrap(text: string): string {
  const joined = text
    .split(/[\r\n]/)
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
