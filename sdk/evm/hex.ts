import { bytesToHex } from "../codec/bytes.js";

/** Hex with `0x`, as both ethers and viem take it. */
export type Hex = `0x${string}`;

/** A whole number as JSON-RPC takes it. */
export function toQuantity(value: number | bigint): Hex {
  return `0x${value.toString(16)}`;
}

export function toHex(bytes: Uint8Array): Hex {
  return `0x${bytesToHex(bytes)}`;
}
