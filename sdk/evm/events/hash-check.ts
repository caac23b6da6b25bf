// A hasher's allocations take longer than hashing a short text does, so one state is kept for those.
import { keccak_256, keccakP } from "@noble/hashes/sha3.js";
import { isLE } from "@noble/hashes/utils.js";
import { equalBytes } from "../../codec/bytes.js";
import { bytesOf } from "./fast-hex.js";

/** The bytes that Keccak-256 takes in for each permutation. */
const BLOCK_BYTES = 136;

const state = /* @__PURE__ */ new Uint8Array(200);
const lanes = /* @__PURE__ */ (() => new Uint32Array(state.buffer))();
const digest = /* @__PURE__ */ state.subarray(0, 32);

export function isHashOf(text: Uint8Array, hash: string): boolean {
  // The text may lie in the buffer that `bytesOf` reuses, so it is hashed first.
  return equalBytes(hashOf(text), bytesOf(hash));
}

/** Valid until the next call. */
function hashOf(bytes: Uint8Array): Uint8Array {
  if (bytes.length >= BLOCK_BYTES || !isLE) return keccak_256(bytes);
  state.fill(0).set(bytes);
  // Keccak's padding: a one, zeros, and a one in the block's last bit.
  state[bytes.length] = 0x01;
  state[BLOCK_BYTES - 1] |= 0x80;
  keccakP(lanes);
  return digest;
}
