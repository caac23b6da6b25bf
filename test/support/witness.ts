// Witnesses built from the format's description with OpenZeppelin's tree, so that a test can take
// them apart. They share no code with the SDK's.
import { StandardMerkleTree } from "@openzeppelin/merkle-tree";
import { concat, dataLength, getBytes, hexlify, keccak256, toBeHex } from "ethers";

export function treeOf({ descriptor, buckets }, extraLeaves = []) {
  const leaves = buckets.map((bucket, position) => [
    keccak256(descriptor),
    position,
    hexlify(bucket),
  ]);
  return StandardMerkleTree.of([...leaves, ...extraLeaves], ["bytes32", "uint256", "bytes"], {
    sortLeaves: false,
  });
}

export function partsOf(tree, descriptor, leafIndexes) {
  const { leaves, proof, proofFlags } = tree.getMultiProof(leafIndexes);
  const records = leaves.map(([, position, bucket]) => ({ position, bucket }));
  return { descriptor: hexlify(descriptor), records, hashes: proof, flags: proofFlags };
}

export function serialize({ descriptor, records, hashes, flags }) {
  const flagBytes = (
    flags
      .map(Number)
      .join("")
      .match(/.{1,8}/g) ?? []
  ).map((bits) => parseInt(bits.padEnd(8, "0"), 2));
  return concat([
    toBeHex(dataLength(descriptor), 1),
    descriptor,
    toBeHex(records.length, 2),
    ...records.flatMap(({ position, bucket }) => [
      toBeHex(position, 2),
      toBeHex(dataLength(bucket), 2),
      bucket,
    ]),
    toBeHex(hashes.length, 2),
    ...hashes,
    Uint8Array.from(flagBytes),
  ]);
}

export function positionsIn(witness) {
  const bytes = Buffer.from(getBytes(witness));
  let at = 1 + bytes[0] + 2;
  return Array.from({ length: bytes.readUInt16BE(at - 2) }, () => {
    const position = bytes.readUInt16BE(at);
    at += 4 + bytes.readUInt16BE(at + 2);
    return position;
  });
}
