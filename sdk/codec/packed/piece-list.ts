import { fromByteString } from "../bytes.js";
import type { Piece } from "./piece.js";

/** Pieces in flat arrays. An object for each would make loading English several times slower. */
export interface PieceList {
  readonly kinds: Uint8Array;
  /** Where each piece's text starts in `texts`, and then where the last one ends. */
  readonly starts: Int32Array;
  readonly texts: Uint8Array;
}

export function pieceListOf(pieces: readonly Piece[]): PieceList {
  const starts = new Int32Array(pieces.length + 1);
  pieces.forEach(({ text }, index) => (starts[index + 1] = starts[index] + text.length));
  const texts = fromByteString(pieces.map(({ text }) => text).join(""));
  return { kinds: Uint8Array.from(pieces, ({ kind }) => kind), starts, texts };
}
