// Decodes a long run of lines at nearly the codec's speed. Detection costs some twenty times as much,
// chiefly to encode each text again and so learn whether the input may be other data. Once many lines
// in a row have passed that, a line with the same header and one possible reading goes without it.
import type { Dictionary } from "../codec/dictionary.js";
import { WordBinError } from "../codec/errors.js";
import { Header, isRecordHeader, payloadHeader } from "../codec/header.js";
import { LABEL_BYTES, NARROW_LABEL_BYTES, payloadOfLabel } from "../codec/label.js";
import { decode } from "../codec/payload.js";
import { decodeRecord } from "../codec/record/record.js";
import { hasHeader } from "../wordbin/attempt.js";
import { type DecodeOptions, detect } from "../wordbin/detect.js";
import { readForms, type StringFormat } from "../wordbin/forms.js";
import type { DecodeResult } from "../wordbin/results.js";
import type { Shelf } from "../wordbin/shelf.js";

/** No list of hashes or words has this many clean readings in a row. */
const TRUSTED_RUN = 64;
/** Longer lines are few for their bytes, and take the full path. */
const MOST_HEX_BYTES = 512;
const OTHER_FORMATS: StringFormat[] = ["base58", "base64", "qr"];

const HEX_VALUES = Int8Array.from({ length: 128 }, (_, code) =>
  "0123456789abcdef".indexOf(String.fromCharCode(code).toLowerCase()),
);
const buffer = new Uint8Array(MOST_HEX_BYTES);
const views = Array.from({ length: MOST_HEX_BYTES + 1 }, (_, length) => buffer.subarray(0, length));

export class QuickDecoder {
  private run = 0;
  /** By `keyOf`: those that a clean reading has used. */
  private readonly dictionaries = new Map<number, Dictionary>();

  constructor(
    private readonly shelf: Shelf,
    private readonly options: DecodeOptions,
  ) {}

  /** A text, a record's texts, or `undefined` if the line needs `fully`. */
  quickly(line: string): string | string[] | undefined {
    if (this.run < TRUSTED_RUN) return undefined;
    const bytes = this.payloadOf(line);
    const dictionary = bytes && this.dictionaries.get(keyOf(bytes));
    if (!bytes || !dictionary) return undefined;
    try {
      return isRecordHeader(bytes[0]) ? decodeRecord(dictionary, bytes) : decode(dictionary, bytes);
    } catch (error) {
      if (error instanceof WordBinError) return undefined;
      throw error;
    }
  }

  async fully(input: string | Uint8Array): Promise<DecodeResult> {
    const result = await detect(input, this.options, this.shelf);
    const { encoded, notice } = result;
    if (!encoded) this.run = 0;
    else if (!notice) {
      this.run++;
      const header = payloadHeader(encoded);
      const dictionary =
        header[0] === Header.Stored ? this.shelf.primary : await this.shelf.find(header);
      if (dictionary) this.dictionaries.set(keyOf(encoded), dictionary);
    }
    return result;
  }

  private payloadOf(line: string): Uint8Array | undefined {
    const { format, label } = this.options;
    let bytes = (format ?? "hex") === "hex" ? readHex(line) : undefined;
    if (!bytes) {
      const forms = readForms(
        line,
        OTHER_FORMATS.filter((each) => each === (format ?? each)),
      );
      const headed = forms.filter((form) => hasHeader(form.bytes));
      if (headed.length !== 1 || /^[\da-f\s]*$/i.test(line)) return undefined;
      bytes = headed[0].bytes;
    }
    const { length } = bytes;
    if (label === false) return bytes;
    if (length !== NARROW_LABEL_BYTES && length % LABEL_BYTES !== 0)
      return label ? undefined : bytes;
    const inner = length <= LABEL_BYTES ? payloadOfLabel(bytes, length) : undefined;
    // A label with hardly any zeros, and a word that ends in one, may each be something else.
    if (inner) return label || length - inner.length > 4 ? inner : undefined;
    return label || bytes[length - 1] === 0 ? undefined : bytes;
  }
}

function keyOf(bytes: Uint8Array): number {
  const hasTag =
    bytes[0] === Header.Trained ||
    (isRecordHeader(bytes[0]) && (bytes[0] === 0xa0 || payloadHeader(bytes).length > 1));
  return hasTag ? (bytes[0] << 8) | bytes[1] : bytes[0];
}

/** The bytes are valid until the next call. */
function readHex(line: string): Uint8Array | undefined {
  const start = line.startsWith("0x") ? 2 : 0;
  const length = (line.length - start) / 2;
  if (!Number.isInteger(length) || length === 0 || length > MOST_HEX_BYTES) return undefined;
  for (let at = 0; at < length; at++) {
    const [high, low] = [line.charCodeAt(start + 2 * at), line.charCodeAt(start + 2 * at + 1)];
    const byte = (high | low) < 128 ? (HEX_VALUES[high] << 4) | HEX_VALUES[low] : -1;
    if (byte < 0) return undefined;
    buffer[at] = byte;
  }
  return views[length];
}
