import { keccak_256 } from "@noble/hashes/sha3.js";
import { type Dictionary, isPacked } from "../../codec/dictionary.js";
import { memoize } from "../../codec/memoize.js";
import { checksumOf } from "../../dictionary/checksum.js";
import { KNOWN_ROOTS } from "../generated/roots.js";
import { type Hex, toHex } from "../hex.js";
import { type Layout, layoutOf } from "./layout.js";
import { buildTree } from "./merkle.js";

/** A dictionary's buckets with the Merkle tree over them. */
export interface Commitment extends Layout {
  nodes: Uint8Array[];
  root: Hex;
  pageCount: number;
}

export const commitmentOf: (dictionary: Dictionary) => Commitment = /* @__PURE__ */ memoize(
  (dictionary: Dictionary) => commit(layoutOf(dictionary)),
);

/**
 * The Merkle root that names a dictionary on-chain. Trust a root only if you have computed it
 * from the dictionary: a dishonest author could commit two buckets to one position.
 *
 * @example
 * dictionaryRoot(english); // "0x…"
 */
export function dictionaryRoot(dictionary: Dictionary): Hex {
  return rootOf(dictionary);
}

/** Hashing a tree takes a hundred times as long as the checksum, which is never taken on trust. */
const rootOf = /* @__PURE__ */ memoize(
  (dictionary: Dictionary): Hex =>
    (isPacked(dictionary) &&
      KNOWN_ROOTS[dictionary.checksum] &&
      KNOWN_ROOTS[checksumOf(dictionary)]) ||
    commitmentOf(dictionary).root,
);

export function commit(layout: Layout): Commitment {
  const { descriptor, buckets, bucketsPerPage } = layout;
  const descriptorHash = keccak_256(descriptor);
  const nodes = buildTree(buckets.map((bucket, at) => leafHash(descriptorHash, at, bucket)));
  const pageCount = Math.ceil(buckets.length / bucketsPerPage);
  return { ...layout, nodes, root: toHex(nodes[0]), pageCount };
}

/** The ABI encoding of `(bytes32 descriptorHash, uint256 position, bytes bucket)`, hashed twice. */
function leafHash(descriptorHash: Uint8Array, position: number, bucket: Uint8Array): Uint8Array {
  const encoded = new Uint8Array(0x80 + 32 * Math.ceil(bucket.length / 32));
  const words = new DataView(encoded.buffer);
  encoded.set(descriptorHash);
  words.setUint32(0x40 - 4, position);
  words.setUint32(0x60 - 4, 0x60);
  words.setUint32(0x80 - 4, bucket.length);
  encoded.set(bucket, 0x80);
  return keccak_256(keccak_256(encoded));
}
