import { bytesToHex } from "../codec/bytes.js";

/** Hex with `0x`, as both ethers and viem take it. */
export type Hex = `0x${string}`;

export function toHex(bytes: Uint8Array): Hex {
  return `0x${bytesToHex(bytes)}`;
}
