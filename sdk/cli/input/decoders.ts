// Each encoding's bytes as text, up to the first line that is not in that encoding. Appending to a
// file from another shell mixes UTF-8 and UTF-16, and most such bytes are valid in either.
import { fromUtf8 } from "../../codec/bytes.js";
import { fromWindows1252 } from "../../codec/windows-1252.js";

/** The text that could be read, and why the rest could not. */
export type Decoded = [text: string, fault?: string];
/** A call with no chunk ends the input. */
export type Decoder = (chunk?: Uint8Array) => Decoded;

const NOT_UTF8 =
  "not UTF-8. Save it as UTF-8, or name its encoding, as in --encoding windows-1252.";
export const UNMARKED_UTF16: string =
  "binary, or UTF-16 with no byte-order mark. For that, add --encoding utf-16le or utf-16be.";
const mixed = (here: string, above: string): string =>
  `the text is ${here} here, and ${above} above, as when PowerShell's >> adds to another ` +
  "program's file. Write all of it in one encoding.";

/** In a byte string: UTF-16's line ends, its Latin letters, or its byte-order mark. */
const UTF16_SIGNS = /[\r\n]\0|(?:[ -~]\0){3}|^(?:\xff\xfe|\xfe\xff)/m;
/** A line is held back until it ends or is this long, so that it can be judged whole. */
const MOST_HELD_BYTES = 2 ** 16;

/** `isNamed`: the user gave the encoding, so nothing valid in it is doubted. */
export function utf8Decoder(isNamed: boolean): Decoder {
  let held: Buffer = Buffer.alloc(0);
  let [endedLine, hasBegun] = [false, false];
  return (chunk) => {
    const isFirst = !hasBegun;
    const utf16After = (good: string): Decoded => [
      good,
      isFirst && good === "" ? UNMARKED_UTF16 : mixed("UTF-16", "UTF-8"),
    ];
    const bytes = chunk ? Buffer.concat([held, chunk]) : held;
    const end = chunk ? utf8Cut(bytes) : bytes.length;
    const ready = bytes.subarray(0, end);
    held = bytes.subarray(end);
    const text = fromUtf8(ready);
    const isClean = text !== undefined && (isNamed || !bytes.includes(0));
    const startsWithNul = endedLine && bytes[0] === 0 && !isNamed;
    if (end > 0) [endedLine, hasBegun] = [isLineEnd(bytes[end - 1]), true];
    if (isClean) return [text];

    const byteString = bytes.toString("latin1");
    const sign = startsWithNul ? 0 : isNamed ? -1 : byteString.search(UTF16_SIGNS);
    if (text !== undefined && sign === -1) return [text];
    let [good, at] = ["", 0];
    for (const { length } of byteString.match(/[^\r\n]*(?:\r\n?|\n|$)/g) ?? []) {
      if (sign !== -1 && sign < at + length) break;
      const line = fromUtf8(bytes.subarray(at, (at += length)));
      // A stray 0a or 0d inside a UTF-16 character can end a line before its sign.
      if (line === undefined)
        return sign === -1 || sign > at + 200 ? [good, NOT_UTF8] : utf16After(good);
      good += line;
    }
    return utf16After(good);
  };
}

/** After the last whole line, or in a long line before its last character. */
function utf8Cut(bytes: Buffer): number {
  let end = 1 + Math.max(bytes.lastIndexOf(0x0a), bytes.lastIndexOf(0x0d));
  if (bytes.length - end < MOST_HELD_BYTES) return end;
  for (end = bytes.length - 1; end > bytes.length - 4 && bytes[end] >> 6 === 0b10;) end--;
  return end;
}

function isLineEnd(byte: number): boolean {
  return byte === 0x0a || byte === 0x0d;
}

export function utf16Decoder(encoding: "utf-16le" | "utf-16be", isNamed: boolean): Decoder {
  let held: Buffer = Buffer.alloc(0);
  let lineCount = 0;
  let hasSeenWide = false;
  return (chunk) => {
    const bytes = Buffer.concat([held, chunk ?? Buffer.alloc(0)]);
    const even = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    const units = (encoding === "utf-16be" ? even.swap16() : even).toString("utf16le");
    let [text, at] = ["", 0];
    for (let line of units.match(/[^\r\n]*(?:[\r\n]|$)/g) ?? []) {
      const isEnded = /[\r\n]$/.test(line);
      if (chunk && !isEnded) {
        if (2 * line.length < MOST_HELD_BYTES) break;
        line = line.replace(/[\ud800-\udbff]$/, "");
      }
      const raw = bytes.subarray(at, chunk || isEnded ? at + 2 * line.length : undefined);
      if (!isNamed && lineCount > 0 && isUtf8Lines(raw, encoding === "utf-16le", hasSeenWide)) {
        // Now and then a line of Chinese is made of bytes that all pass for ASCII.
        return [text, `${mixed("UTF-8", "UTF-16")} If it is, add --encoding ${encoding}.`];
      }
      if (raw.length % 2 === 1 || /\p{Surrogate}/u.test(line)) {
        return [text, `not valid ${encoding.toUpperCase()}.`];
      }
      hasSeenWide ||= /[\u0900-\u1fff\u2e80-\ud7ff]/.test(line);
      lineCount += Number(isEnded);
      text += line;
      at += raw.length;
    }
    held = bytes.subarray(at);
    return [text];
  };
}

/** `mayBeWide`: the file is in a script whose characters can pass for pairs of ASCII letters. */
function isUtf8Lines(raw: Buffer, isLittleEndian: boolean, mayBeWide: boolean): boolean {
  // UTF-16 may follow in turn, so only the lines before its first NUL are judged.
  const nul = raw.indexOf(0);
  if (nul !== -1 && nul < 4) return false;
  const end = nul === -1 ? raw.length : raw.lastIndexOf(0x0a, nul - (isLittleEndian ? 2 : 1)) + 1;
  const text = fromUtf8(raw.subarray(0, end));
  // Every other byte of Gurmukhi and Gujarati is a line feed.
  if (!text || /[^\P{Cc}\t\r\n]/u.test(text) || /^(?:.?\n)+.?$/.test(text)) return false;
  if (text.includes("\r\n") || text.startsWith("\ufeff")) return true;
  // UTF-16 hardly ever spells several of UTF-8's longer characters by chance.
  if ((text.match(/[^\0-\x7f]/gu)?.length ?? 0) > 2) return true;
  if (!text.endsWith("\n")) return !mayBeWide && /^[A-Za-z]{3}[\w ]{3}/.test(text);
  if (nul === -1) return text.length > 4 || !mayBeWide;
  // As a character's low byte, a line feed is common: 上 has one. As its high byte, it is not.
  const isHighByte = (end % 2 === 0) === isLittleEndian;
  return isHighByte || (!mayBeWide && end > 4);
}

/** Some versions of Node decode this encoding as Latin-1. */
export function windows1252Decoder(): Decoder {
  return (chunk) => [fromWindows1252(Buffer.from(chunk ?? []).toString("latin1"))];
}
