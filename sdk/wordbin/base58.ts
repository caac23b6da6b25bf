// Base58 with Bitcoin's digits. @scure/base refuses more than 2,048 bytes, and ethers loses leading
// zeros. The number is split in halves, as a digit at a time would take seconds on a long payload.
import { bytesToHex, hexToBytes, joinBytes } from "../codec/bytes.js";

const DIGITS = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
/** A little over log 256 / log 58. */
const DIGITS_PER_BYTE = 1.37;
/** A double holds this many digits exactly. */
const SAFE_DIGITS = 9;

export function toBase58(bytes: Uint8Array): string {
  const first = bytes.findIndex(Boolean);
  const zeros = first === -1 ? bytes.length : first;
  const value = BigInt(`0x0${bytesToHex(bytes)}`);
  const digits = digitsOf(value, Math.ceil(DIGITS_PER_BYTE * bytes.length));
  return digits.replace(/^1*/, DIGITS[0].repeat(zeros));
}

/** Takes only Base58 digits. */
export function fromBase58(text: string): Uint8Array {
  const digits = text.replace(/^1*/, "");
  const hex = digits && valueOf(digits).toString(16);
  const bytes = hexToBytes(hex.length % 2 === 0 ? hex : `0${hex}`);
  return joinBytes([new Uint8Array(text.length - digits.length), bytes]);
}

function digitsOf(value: bigint, count: number): string {
  if (count > SAFE_DIGITS) {
    const low = count >> 1;
    const unit = 58n ** BigInt(low);
    return digitsOf(value / unit, count - low) + digitsOf(value % unit, low);
  }
  let digits = "";
  for (let rest = Number(value); digits.length < count; rest = (rest - (rest % 58)) / 58) {
    digits = DIGITS[rest % 58] + digits;
  }
  return digits;
}

function valueOf(digits: string): bigint {
  if (digits.length > SAFE_DIGITS) {
    const low = digits.length >> 1;
    return valueOf(digits.slice(0, -low)) * 58n ** BigInt(low) + valueOf(digits.slice(-low));
  }
  return BigInt([...digits].reduce((value, digit) => 58 * value + DIGITS.indexOf(digit), 0));
}
