import { toByteString, toUtf8 } from "../../sdk/codec/bytes.js";
import { Kind, type Piece } from "../../sdk/codec/packed/piece.js";
import type { WeightedPiece } from "../../sdk/dictionary/huffman.js";
import type { Weights } from "./weights.js";

/** Titles leave these in lower case. */
const MINOR_WORDS: ReadonlySet<string> = new Set(
  "a an and as at by for from in into of on or the to via vs with".split(" "),
);

/** A text as a byte string, which is how pieces hold it. */
export function bytesOf(text: string): string {
  return toByteString(toUtf8(text));
}

/** The piece that spells these bytes after a word: " cat" is a word, "cat" and " (" are parts. */
export function pieceOf(bytes: string): Piece {
  if (!/^ [0-9A-Za-z\x80-\xff]/.test(bytes)) return { kind: Kind.Part, text: bytes };
  const text = bytes.slice(1);
  return { kind: MINOR_WORDS.has(text.split(" ")[0]) ? Kind.MinorWord : Kind.Word, text };
}

/** Pieces that are set rather than learned. Their share is their uses in a hundred terms. */
export function marks(byteStrings: Weights, share: number): WeightedPiece[] {
  return [...byteStrings].map(([bytes, weight]) => ({
    ...pieceOf(bytes),
    weight: (weight * share) / 100,
  }));
}

export function control(kind: Kind, share: number): WeightedPiece {
  return { kind, text: "", weight: share / 100 };
}
