import { byteToHex } from "../codec/bytes.js";
import type { PackedDictionary } from "../codec/dictionary.js";
import { Header } from "../codec/header.js";
import type { CodedPiece } from "../codec/packed/piece.js";
import { checksumOf } from "./checksum.js";
import { formatPieces } from "./format-pieces.js";

export interface PackedIdentity {
  header: number;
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
  if (firstByte === Header.Trained) {
    header += tag === undefined ? checksumOf({ header: "", pieces }).slice(0, 2) : byteToHex(tag);
  }
  const checksum = checksumOf({ header, pieces });
  return { format: "wordbin-packed", formatVersion: 1, header, description, checksum, pieces };
}
