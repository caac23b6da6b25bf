import { sha256 } from "@noble/hashes/sha2.js";
import { byteToHex, bytesToHex, toUtf8 } from "../codec/bytes.js";
import type { PackedDictionary } from "../codec/dictionary.js";
import { Header } from "../codec/header.js";
import { formatPieces } from "../codec/packed/notation.js";
import type { CodedPiece } from "../codec/packed/piece.js";

export interface PackedIdentity {
  header: typeof Header.Bip39 | typeof Header.English | typeof Header.Trained;
  /** For a trained dictionary; defaults to the first byte of the pieces' hash. */
  tag?: number;
  description: string;
}

/** Pieces of one code length keep the order in which they are given. */
export function buildPacked(
  codedPieces: readonly CodedPiece[],
  { header: firstByte, tag, description }: PackedIdentity,
): PackedDictionary {
  const pieces = formatPieces(codedPieces);
  let header = byteToHex(firstByte);
  if (firstByte === Header.Trained) header += byteToHex(tag ?? hashOf("", pieces)[0]);
  const checksum = checksumOf({ header, pieces });
  return { format: "wordbin-packed", formatVersion: 1, header, description, checksum, pieces };
}

/** Catches damage to a file. The Merkle root, not this, is a dictionary's identity on-chain. */
export function checksumOf({
  header,
  pieces,
}: Pick<PackedDictionary, "header" | "pieces">): string {
  return bytesToHex(hashOf(header, pieces).subarray(0, 16));
}

function hashOf(header: string, pieces: PackedDictionary["pieces"]): Uint8Array {
  const rows = Object.entries(pieces).map(([bits, row]) => `${bits} ${row}\n`);
  return sha256(toUtf8(`${header}\n${rows.join("")}`));
}
