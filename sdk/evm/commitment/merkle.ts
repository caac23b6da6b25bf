// OpenZeppelin's standard Merkle tree with unsorted leaves. Its own package is kept as the tests'
// independent oracle, and would add runtime dependencies.
import { keccak_256 } from "@noble/hashes/sha3.js";
import { joinBytes } from "../../codec/bytes.js";

export interface Multiproof {
  hashes: Uint8Array[];
  /** For each step, whether its second input is already known rather than one of `hashes`. */
  flags: boolean[];
}

/** The nodes in heap order: the root first, and the leaves last, in reverse. */
export function buildTree(leaves: readonly Uint8Array[]): Uint8Array[] {
  const nodes = [...new Array<Uint8Array>(leaves.length - 1), ...[...leaves].reverse()];
  for (let node = leaves.length - 2; node >= 0; node--) {
    nodes[node] = hashPair(nodes[2 * node + 1], nodes[2 * node + 2]);
  }
  return nodes;
}

/** Takes the leaves' positions in rising order, which is the order in which they are verified. */
export function multiproofOf(
  nodes: readonly Uint8Array[],
  positions: readonly number[],
): Multiproof {
  const queue = positions.map((position) => nodes.length - 1 - position);
  const proof: Multiproof = { hashes: [], flags: [] };
  for (let next = 0; queue[next] > 0;) {
    const node = queue[next++];
    const sibling = node % 2 === 1 ? node + 1 : node - 1;
    const known = queue[next] === sibling;
    if (known) next++;
    else proof.hashes.push(nodes[sibling]);
    proof.flags.push(known);
    queue.push((node - 1) >> 1);
  }
  return proof;
}

function hashPair(a: Uint8Array, b: Uint8Array): Uint8Array {
  const differsAt = a.findIndex((byte, at) => byte !== b[at]);
  return keccak_256(joinBytes(a[differsAt] < b[differsAt] ? [a, b] : [b, a]));
}
