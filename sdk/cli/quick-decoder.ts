// Decodes a long run of lines at nearly the codec's speed. Detection costs some twenty times as much,
// chiefly to encode each text again and so learn whether the input may be other data. Once many lines
// in a row have passed that, a line with the same header and one possible reading goes without it.
import { fromUtf8 } from "../codec/bytes.js";
import { type Dictionary, isPacked } from "../codec/dictionary.js";
import { WordBinError } from "../codec/errors.js";
import { Header, isRecordHeader, payloadHeader, recordHeader } from "../codec/header.js";
import { LABEL_BYTES, NARROW_LABEL_BYTES, payloadOfLabel } from "../codec/label.js";
import { MAX_PAYLOAD_BYTES } from "../codec/limits.js";
import { codebookOf } from "../codec/packed/codebook.js";
import { decodePacked } from "../codec/packed/decode.js";
import { decodeBytes } from "../codec/payload.js";
import { decodeRecord } from "../codec/record/record.js";
import { hasHeader } from "../wordbin/attempt.js";
import { type DecodeOptions, detect } from "../wordbin/detect.js";
import { ADDRESS_BYTES } from "../wordbin/evidence.js";
import { readForms, type StringFormat } from "../wordbin/forms.js";
import type { DecodeResult } from "../wordbin/results.js";
import { Shelf } from "../wordbin/shelf.js";
import { decodeOptionsOf, type FormatFlags } from "./options.js";

/** No list of hashes or words has this many clean readings in a row. */
const TRUSTED_RUN = 64;
/** Longer lines are few for their bytes, and take the full path. */
const MOST_HEX_BYTES = 512;
const OTHER_FORMATS: StringFormat[] = ["base58", "base64", "qr"];
const TWO_BYTE_HEADERS = [
  Header.Trained,
  ...[Header.Trained, 1].map((first) => recordHeader(Uint8Array.of(first))[0]),
];

const HEX_VALUES = Int8Array.from({ length: 128 }, (_, code) =>
  "0123456789abcdef".indexOf(String.fromCharCode(code).toLowerCase()),
);
const buffer = new Uint8Array(MOST_HEX_BYTES);
const views = Array.from({ length: MOST_HEX_BYTES + 1 }, (_, length) => buffer.subarray(0, length));

/** A text's UTF-8, which is valid until the next call, or a record's texts. */
export type Found = Uint8Array | string[];

/** Looks in ./data once for each header, and not once for each line. */
class RememberingShelf extends Shelf {
  private readonly searches = new Map<string, Promise<Dictionary | undefined>>();

  override find(header: Uint8Array): Promise<Dictionary | undefined> {
    const search = this.searches.get(header.join()) ?? super.find(header);
    this.searches.set(header.join(), search);
    return search;
  }
}

export class QuickDecoder {
  private run = 0;
  private readonly options: DecodeOptions;
  private readonly shelf: Shelf;
  /** By `keyOf`, for each header that a clean reading has had. */
  private readonly readers = new Map<number, (bytes: Uint8Array) => Found>();

  constructor(primary: Dictionary, flags: FormatFlags) {
    this.options = decodeOptionsOf(flags);
    this.shelf = new RememberingShelf(primary, []);
  }

  /** `undefined` if the line needs `fully`. */
  quickly(line: string): Found | undefined {
    const bytes = this.run < TRUSTED_RUN ? undefined : this.payloadOf(line);
    return bytes && this.read(bytes);
  }

  private read(bytes: Uint8Array): Found | undefined {
    try {
      const found = this.readers.get(keyOf(bytes))?.(bytes);
      return !found || Array.isArray(found) || isText(found) ? found : undefined;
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
      if (dictionary) this.readers.set(keyOf(encoded), readerOf(dictionary, encoded[0]));
    }
    return result;
  }

  private payloadOf(line: string): Uint8Array | undefined {
    const { format, label } = this.options;
    let bytes = (format ?? "hex") === "hex" ? readHex(line) : undefined;
    if (!bytes) {
      if (line.length > MAX_PAYLOAD_BYTES) return undefined;
      const forms = readForms(
        line,
        OTHER_FORMATS.filter((each) => each === (format ?? each)),
      );
      const headed = forms.filter((form) => hasHeader(form.bytes));
      if (headed.length !== 1 || /^[\da-f\s]*$/i.test(line)) return undefined;
      bytes = headed[0].bytes;
    }
    const { length } = bytes;
    // Capitals may be an address's checksum.
    if (length === ADDRESS_BYTES && /^0x.*[A-F]/.test(line)) return undefined;
    if (label === false) return bytes;
    const mayBeLabel = length === NARROW_LABEL_BYTES || length === LABEL_BYTES;
    const inner = mayBeLabel ? payloadOfLabel(bytes, length) : undefined;
    // A label with hardly any zeros may be something else.
    if (inner) return label || length - inner.length > 4 ? inner : undefined;
    return label || this.mayBePadded(bytes) ? undefined : bytes;
  }

  /** One last zero is common in a payload, and is padding only if the rest reads without it. */
  private mayBePadded(bytes: Uint8Array): boolean {
    const last = bytes.length - 1;
    if (bytes[last] !== 0) return false;
    return bytes[last - 1] === 0 || this.read(bytes.subarray(0, last)) !== undefined;
  }
}

function readerOf(dictionary: Dictionary, first: number): (bytes: Uint8Array) => Found {
  if (isRecordHeader(first)) return (bytes) => decodeRecord(dictionary, bytes);
  if (first === Header.Stored || !isPacked(dictionary))
    return (bytes) => decodeBytes(dictionary, bytes);
  const codebook = codebookOf(dictionary);
  return (bytes) => decodePacked(codebook, bytes);
}

function isText(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at++)
    if (bytes[at] > 0x7f) return fromUtf8(bytes) !== undefined;
  return true;
}

/** The header as a number. */
function keyOf(bytes: Uint8Array): number {
  return TWO_BYTE_HEADERS.includes(bytes[0]) ? (bytes[0] << 8) | bytes[1] : bytes[0];
}

/** The bytes are valid until the next call. */
function readHex(line: string): Uint8Array | undefined {
  const start = line.startsWith("0x") ? 2 : 0;
  const length = (line.length - start) / 2;
  if (!Number.isInteger(length) || length === 0 || length > MOST_HEX_BYTES) return undefined;
  for (let at = 0; at < length; at++) {
    const high = line.charCodeAt(start + 2 * at);
    const low = line.charCodeAt(start + 2 * at + 1);
    const byte = (high | low) < 128 ? (HEX_VALUES[high] << 4) | HEX_VALUES[low] : -1;
    if (byte < 0) return undefined;
    buffer[at] = byte;
  }
  return views[length];
}
