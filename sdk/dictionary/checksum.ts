import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, toUtf8 } from "../codec/bytes.js";
import type { PackedDictionary } from "../codec/dictionary.js";

/** Catches damage to a file. The Merkle root, not this, is a dictionary's identity on-chain. */
export function checksumOf({
  header,
  pieces,
}: Pick<PackedDictionary, "header" | "pieces">): string {
  const rows = Object.entries(pieces).map(([bits, row]) => `${bits} ${row}\n`);
  return bytesToHex(sha256(toUtf8(`${header}\n${rows.join("")}`)).subarray(0, 16));
}
