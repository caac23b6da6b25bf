// Which reading to believe. A text's payload with a classic, stored, BIP-39, English or trained
// header, as it stands or in a label, is an *established* reading: any that reads in full counts.
// Every other kind widens what foreign data could pass for, so it needs evidence, and gives way.
import { Header, isClassicVersion } from "../codec/header.js";
import { LABEL_BYTES, NARROW_LABEL_BYTES } from "../codec/label.js";
import { encode } from "../codec/payload.js";
import { isCanonical, isPrintable, plausibility, type Reading } from "./attempt.js";
import type { Form, PayloadFormat } from "./forms.js";
import type { Shelf } from "./shelf.js";

/** One Base58 or Base64 string in two billion of this many bytes has only hex digits. */
const SURE_HEX_BYTES = 8;
/** A packed text ends in this many zeros only by repeating one piece, as eight full stops do. */
const SURE_PADDING = 4;
export const ADDRESS_BYTES: number = 20;
/** Counts, IDs and times fit in this many bytes, and most amounts of a token in the next. */
const COUNT_BYTES = 4;
const AMOUNT_BYTES = 9;
/** An address with its EIP-55 checksum. No tool writes a payload's hex in both cases. */
const CHECKSUMMED = /^0x(?=.*[a-f])(?=.*[A-F])\w{40}$/;
/** Words and phrases as people type them, perhaps after a mark or a letter such as „ or Š. */
const TYPED = /^([^\0-\x9f]?)((?:[A-Z]?[a-z]+|[A-Z]{2,}|[ ,.!?'-])[ -~]*)$/;

export function isEstablished({
  bytes: [first],
  format,
  repair,
  wrapper = "label",
}: Form): boolean {
  const hasOldHeader =
    isClassicVersion(first) || (first >= Header.Stored && first <= Header.Trained);
  return hasOldHeader && wrapper === "label" && !repair && format !== "qr" && format !== "decimal";
}

/** Whether the input's shape says by itself that it is bytes around a payload. */
function isMarked({ bytes, format, wrapper, zeros = 0 }: Form): boolean {
  // Only the zeros inside a narrow label mark it, and not those that widen it.
  const marks = wrapper === "narrow label" ? NARROW_LABEL_BYTES - 1 - bytes.length : zeros;
  return format === "qr" || (wrapper !== "padding" && marks > 1);
}

/** Takes a reading that is not established. */
export async function isConvincing(
  reading: Reading,
  input: unknown,
  options: { format?: PayloadFormat; label?: boolean },
  shelf: Shelf,
): Promise<boolean> {
  const { format, fields, dictionary, repair, wrapper } = reading;
  if (isMarked(reading)) return true;
  if (wrapper === "padding") return options.label ? isCanonical(reading) : isPadded(reading);
  if (repair === "spaces" && plausibility(reading) < 2) return false;
  if (reading.content) return format === "hex" || format === "decimal";
  if (wrapper ? options.label : options.format) return true;
  if (typeof input === "string" && CHECKSUMMED.test(input)) return false;
  // A contract may build a record from payloads that the encoder would not choose.
  if (fields && !wrapper && (format === "hex" || format === "bytes")) return true;
  if (!isCanonical(reading)) return false;

  const isExpected = !repair && (fields ? format === "bin21" : shelf.wasGiven(dictionary));
  return isExpected || format === "hex" || !(await isTyped(input, reading, shelf));
}

function isPadded(reading: Reading): boolean {
  return !(reading.isLeftPadded && mayBeNumber(reading)) && plausibility(reading) === 2;
}

/** Addresses and numbers fill most words that have zeros on the left. */
function mayBeNumber({ bytes, fields, text }: Reading): boolean {
  const { 0: first, length } = bytes;
  if (fields) return false;
  if (length === ADDRESS_BYTES) return true;
  if (length > AMOUNT_BYTES || first === Header.English || first === Header.Trained) return false;
  // Few numbers are made of a classic dictionary's IDs.
  if (isClassicVersion(first)) return length < COUNT_BYTES;
  // A round amount ends in zero bits, where a packed payload is filled up with ones.
  return length <= COUNT_BYTES || bytes[length - 1] % 16 === 0 || /[^\p{L}\p{M} ]/u.test(text);
}

/** English spells a typed word in no more bytes than its letters make as digits, unlike a code. */
async function isTyped(input: unknown, { bytes }: Form, shelf: Shelf): Promise<boolean> {
  const [, mark, words] = (typeof input === "string" && TYPED.exec(input.trim())) || [];
  if (!words || words.length > 200 || (!mark && /[\d+/=_%]/.test(words))) return false;
  const english = await shelf.byVersion(Header.English);
  return encode(english, words).length <= bytes.length + Number(!mark);
}

/** Whether a convincing reading is to be preferred to another, of the same input. */
export function outranks(reading: Reading, other: Reading): boolean {
  if (!isCanonical(other)) return isCanonical(reading);
  if (reading.format !== other.format) {
    const isLong = reading.bytes.length >= SURE_HEX_BYTES || Boolean(reading.zeros);
    if (reading.format === "hex") return isLong || plausibility(reading) > plausibility(other);
    return reading.format === "decimal" || reading.format === "qr";
  }
  if (other.wrapper) return false;
  if (reading.wrapper === "padding") return isSurePadding(reading, other);
  if (reading.content || !isCanonical(reading)) return false;
  return Boolean(reading.zeros) || (isPrintable(reading.text) && !isPrintable(other.text));
}

/** Takes the readings without the last zeros and with them, both of which the encoder may write. */
function isSurePadding({ text, zeros = 0 }: Reading, whole: Reading): boolean {
  const { 0: first, length } = whole.bytes;
  // As text, zeros are punctuation, and a payload's last 1-bits turn the first of them into a word.
  if (!isEstablished(whole)) {
    return zeros >= SURE_PADDING || (zeros > 1 && /\p{L}/u.test(whole.text.slice(text.length)));
  }
  // A stored payload may hold any zeros, and to BIP-39 they are a word, so those need more.
  const isUsualWidth = length === NARROW_LABEL_BYTES || length % LABEL_BYTES === 0;
  return first !== Header.Stored && isUsualWidth && zeros >= SURE_PADDING;
}

/** Whether a convincing reading that is not preferred to another is still worth naming. */
export function rivals(reading: Reading, best: Reading): boolean {
  // Hardly any string in another form has only hex digits.
  const isSureHex = best.format === "hex" && reading.format !== "hex" && isCanonical(best);
  return !isSureHex && plausibility(reading) >= plausibility(best);
}
