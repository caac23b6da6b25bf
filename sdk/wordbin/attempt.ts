import { approximateText, equalBytes, fromUtf8 } from "../codec/bytes.js";
import type { Dictionary } from "../codec/dictionary.js";
import { WordBinError } from "../codec/errors.js";
import {
  Header,
  isClassicVersion,
  isPackedHeader,
  isRecordHeader,
  payloadHeader,
} from "../codec/header.js";
import { decode, decodeBytes, encode } from "../codec/payload.js";
import { decodeRecord, recordPayloads } from "../codec/record/record.js";
import type { Form } from "./forms.js";
import type { Shelf } from "./shelf.js";

/** What came of reading one form strictly: a `text`, or perhaps a `fault` that says why not. */
export interface Attempt extends Form {
  dictionary?: Dictionary;
  text?: string;
  fields?: string[];
  /** The content of a stored payload that is not UTF-8. */
  content?: Uint8Array;
  fault?: string;
  /** The header of the dictionary that it needs and the shelf lacks. */
  missing?: Uint8Array;
  /** Kept by `isCanonical`. */
  canonical?: boolean;
}

export interface Reading extends Attempt {
  dictionary: Dictionary;
  text: string;
}

export function isReading(attempt: Attempt): attempt is Reading {
  return attempt.text !== undefined;
}

/** Whether the first byte is one that a payload or a record can have. */
export function hasHeader({ 0: first, length }: Uint8Array): boolean {
  if (first === Header.Stored || isClassicVersion(first)) return true;
  return length > 1 && (isPackedHeader(first) || isRecordHeader(first));
}

export async function attempt(form: Form, shelf: Shelf): Promise<Attempt> {
  const { bytes } = form;
  if (!hasHeader(bytes)) return form;

  let dictionary: Dictionary | undefined;
  try {
    const isRecord = isRecordHeader(bytes[0]);
    // Most data that only starts as a record fails here, before any dictionary is loaded for it.
    if (isRecord) recordPayloads(bytes);
    const header = payloadHeader(bytes);
    dictionary = header[0] === Header.Stored ? shelf.primary : await shelf.find(header);
    if (!dictionary) return { ...form, missing: header };
    if (isRecord) {
      const fields = decodeRecord(dictionary, bytes);
      return { ...form, dictionary, text: JSON.stringify(fields), fields };
    }
    if (bytes[0] !== Header.Stored || fromUtf8(bytes.subarray(1)) !== undefined) {
      return { ...form, dictionary, text: decode(dictionary, bytes) };
    }
    const content = decodeBytes(dictionary, bytes);
    return { ...form, dictionary, text: approximateText(content), content };
  } catch (error) {
    if (!(error instanceof WordBinError)) throw error;
    return { ...form, dictionary, fault: error.message };
  }
}

/** Most bit strings have a packed reading, but fewer are what the encoder writes for it. */
export function isCanonical(reading: Reading): boolean {
  const { bytes, dictionary, text, fields } = reading;
  return (reading.canonical ??= (fields ? recordPayloads(bytes) : [bytes]).every(
    (payload, at) =>
      payload[0] === Header.Stored || equalBytes(encode(dictionary, fields?.[at] ?? text), payload),
  ));
}

/** How likely a reading is to be what was meant. */
export function plausibility(reading: Reading): number {
  return reading.content ? 0 : Number(isCanonical(reading)) + Number(isPrintable(reading.text));
}

/** Whether a text has no control character but tabs and line ends. */
export function isPrintable(text: string | undefined): text is string {
  return text !== undefined && !/[^\P{Cc}\t\n\r]/u.test(text);
}
