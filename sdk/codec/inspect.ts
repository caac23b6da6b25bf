import { approximateText, bytesToHex } from "./bytes.js";
import { readTokens } from "./classic/decode.js";
import { LITERAL_MARK } from "./classic/token.js";
import { type ClassicDictionary, type Dictionary, isPacked } from "./dictionary.js";
import { Header, isRecordHeader, payloadHeader, recordHeader } from "./header.js";
import { STYLE_BITS } from "./packed/casing.js";
import { type Codebook, codebookOf } from "./packed/codebook.js";
import { decodePacked, styleOf } from "./packed/decode.js";
import { isControl, Kind } from "./packed/piece.js";
import { type BytesLike, decodeBytes, toPayload } from "./payload.js";
import { mapFields, payloadsFor } from "./record/record.js";

/** A run of a payload's bits, and what it stands for. */
export interface Segment {
  role: "header" | "lengths" | "style" | "piece" | "control" | "literal" | "padding";
  /** Its bits, as `0` and `1`. */
  bits: string;
  /**
   * For a piece or a literal, the text that it adds; a character split between pieces goes to the
   * one that ends it. For the other roles, a name.
   */
  text: string;
  /** In a record, the field that it belongs to, counting from 0. */
  field?: number;
}

const STYLE_NAMES = ["as is", "Sentence", "Title", "UPPER"];
const CONTROL_NAMES = ["as is", "Capital", "UPPER", "join as is", "join Capital"];

/** Takes the bits and the text up to the given offsets as the next segment. */
type Cut = (role: Segment["role"], bitEnd: number, nameOrTextEnd: string | number) => void;

/**
 * Splits a payload or a record into segments that account for each of its bits.
 *
 * @example
 * inspectPayload(english, encode(english, "Golden Dragon")).map((segment) => segment.text);
 */
export function inspectPayload(dictionary: Dictionary, payload: BytesLike): Segment[] {
  const bytes = toPayload(payload);
  return isRecordHeader(bytes[0])
    ? inspectRecord(dictionary, bytes)
    : inspectText(dictionary, bytes);
}

function inspectRecord(dictionary: Dictionary, record: Uint8Array): Segment[] {
  const payloads = payloadsFor(dictionary, record);
  const lengths = payloads.map((payload) => payload.length - payloadHeader(payload).length);
  const header = record.subarray(0, recordHeader(payloadHeader(record)).length);
  const lengthsEnd = lengths.reduce((end, length) => end - length, record.length);
  return [
    { role: "header", bits: bitsOf(header), text: bytesToHex(header) },
    {
      role: "lengths",
      bits: bitsOf(record.subarray(header.length, lengthsEnd)),
      text: lengths.join(" "),
    },
    ...mapFields(payloads, (payload) => inspectText(dictionary, payload)).flatMap(
      ([, ...segments], field) => segments.map((segment) => ({ ...segment, field })),
    ),
  ];
}

function bitsOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(2).padStart(8, "0")).join("");
}

function inspectText(dictionary: Dictionary, bytes: Uint8Array): Segment[] {
  const text = decodeBytes(dictionary, bytes);
  const bits = bitsOf(bytes);
  const segments: Segment[] = [];
  let bitStart = 0;
  let textStart = 0;
  const cut: Cut = (role, bitEnd, shown) => {
    if (typeof shown === "number") {
      let textEnd = shown;
      while (textEnd > textStart && isInsideCharacter(text[textEnd])) textEnd--;
      shown = approximateText(text.subarray(textStart, (textStart = textEnd)));
    }
    if (bitEnd > bitStart) {
      segments.push({ role, bits: bits.slice(bitStart, (bitStart = bitEnd)), text: shown });
    }
  };

  const header = payloadHeader(bytes);
  cut("header", 8 * header.length, bytesToHex(header));
  if (bytes[0] === Header.Stored) cut("literal", bits.length, text.length);
  else if (isPacked(dictionary)) cutPieces(codebookOf(dictionary), bytes, cut);
  else cutTokens(dictionary, bytes, cut);
  cut("padding", bits.length, "padding");
  return segments;
}

function isInsideCharacter(byte: number): boolean {
  return byte >> 6 === 0b10;
}

function cutPieces(codebook: Codebook, payload: Uint8Array, cut: Cut): void {
  let position = 8 * codebook.header.length + STYLE_BITS;
  cut("style", position, STYLE_NAMES[styleOf(payload, codebook.header.length)]);
  decodePacked(codebook, payload, (index, textLength) => {
    const kind = codebook.kinds[index];
    position += codebook.bits[index];
    if (isControl(kind)) cut("control", position, CONTROL_NAMES[kind - Kind.AsIs]);
    else cut("piece", position, textLength);
  });
}

function cutTokens(dictionary: ClassicDictionary, payload: Uint8Array, cut: Cut): void {
  let textLength = -1;
  for (const { word, start, end } of readTokens(dictionary, payload)) {
    textLength += 1 + word.length;
    cut(payload[start] === LITERAL_MARK ? "literal" : "piece", 8 * end, textLength);
  }
}
