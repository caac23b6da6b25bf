// @scure/base refuses more than 2,048 bytes, so a longer payload is converted as one big number,
// with the library doing its digits a block at a time.
import { base58 } from "@scure/base";
import { bytesToHex, hexToBytes, joinBytes } from "../codec/bytes.js";

const ZERO_DIGIT = "1";
const BLOCK_DIGITS = 1024;
const BLOCK = 58n ** BigInt(BLOCK_DIGITS);

export function toBase58(bytes: Uint8Array): string {
  if (bytes.length <= BLOCK_DIGITS) return base58.encode(bytes);
  let digits = "";
  for (let value = toNumber(bytes); value > 0n; value /= BLOCK) {
    digits = base58.encode(toBytes(value % BLOCK)).padStart(BLOCK_DIGITS, ZERO_DIGIT) + digits;
  }
  const zeros = bytes.length - toBytes(toNumber(bytes)).length;
  return digits.replace(/^1*/, ZERO_DIGIT.repeat(zeros));
}

/** Takes only Base58 digits. */
export function fromBase58(text: string): Uint8Array {
  if (text.length <= BLOCK_DIGITS) return base58.decode(text);
  const digits = text.replace(/^1*/, "");
  let value = 0n;
  for (let at = 0; at < digits.length; at += BLOCK_DIGITS) {
    const block = digits.slice(at, at + BLOCK_DIGITS);
    value = value * 58n ** BigInt(block.length) + toNumber(base58.decode(block));
  }
  return joinBytes([new Uint8Array(text.length - digits.length), toBytes(value)]);
}

function toNumber(bytes: Uint8Array): bigint {
  return BigInt(`0x0${bytesToHex(bytes)}`);
}

function toBytes(value: bigint): Uint8Array {
  const hex = value === 0n ? "" : value.toString(16);
  return hexToBytes(hex.length % 2 === 0 ? hex : `0${hex}`);
}
