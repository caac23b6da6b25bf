import { approximateText, equalBytes, fromUtf8 } from "../codec/bytes.js";
import type { Dictionary } from "../codec/dictionary.js";
import { WordBinError } from "../codec/errors.js";
import { Header, isClassicVersion, payloadHeader } from "../codec/header.js";
import { decode, decodeBytes, encode } from "../codec/payload.js";
import { howToInstall } from "../dictionary/installed.js";
import { isPrintable } from "./foreign.js";
import type { Form } from "./forms.js";
import type { Shelf } from "./shelf.js";

/** What came of reading one form strictly: a `text`, or perhaps a `fault` that says why not. */
export interface Attempt extends Form {
  dictionary?: Dictionary;
  text?: string;
  /** The content of a stored payload that is not UTF-8. */
  content?: Uint8Array;
  fault?: string;
}

export interface Reading extends Attempt {
  dictionary: Dictionary;
  text: string;
}

export function isReading(attempt: Attempt): attempt is Reading {
  return attempt.text !== undefined;
}

export async function attempt(form: Form, shelf: Shelf): Promise<Attempt> {
  const { bytes } = form;
  const isStored = bytes[0] === Header.Stored;
  const isPackedHeader = bytes[0] >= Header.Bip39 && bytes[0] <= Header.Trained && bytes.length > 1;
  if (!isStored && !isPackedHeader && !isClassicVersion(bytes[0])) return form;

  let dictionary: Dictionary | undefined;
  try {
    dictionary = isStored ? shelf.primary : await shelf.find(payloadHeader(bytes));
    if (!dictionary) return { ...form, fault: howToInstall(payloadHeader(bytes)) };
    if (!isStored || fromUtf8(bytes.subarray(1)) !== undefined) {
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
export function isCanonical({ bytes, dictionary, text }: Reading): boolean {
  return bytes[0] === Header.Stored || equalBytes(encode(dictionary, text), bytes);
}

/** How likely a reading is to be what was meant. */
export function plausibility(reading: Reading): number {
  return reading.content ? 0 : Number(isCanonical(reading)) + Number(isPrintable(reading.text));
}
