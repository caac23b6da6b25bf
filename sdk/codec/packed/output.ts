// The one buffer that the decoder writes its text into, so that no call makes its own.
import { MAX_TEXT_BYTES } from "../limits.js";
import { type Case, CASE_BIT, isSmallLetter } from "./casing.js";
import { type Codebook, COPY_BYTES } from "./codebook.js";
import { Kind, MAX_PIECE_BYTES } from "./piece.js";

/** Has room for the one piece that passes the limit. */
export const output: Uint8Array = new Uint8Array(MAX_TEXT_BYTES + MAX_PIECE_BYTES + COPY_BYTES);
const outputView = new DataView(output.buffer);

/** Making a view costs a tenth of decoding a sentence, so those of short texts are kept. */
const shortViews = new Array<Uint8Array | undefined>(128);

export function outputUpTo(length: number): Uint8Array {
  if (length >= shortViews.length) return output.subarray(0, length);
  return (shortViews[length] ??= output.subarray(0, length));
}

/** Returns where the piece ends. The next one overwrites what is copied past that. */
export function writePiece(codebook: Codebook, index: number, pieceCase: Case, to: number): number {
  const { starts, textView } = codebook;
  const from = starts[index];
  const length = starts[index + 1] - from;
  for (let at = 0; at < length; at += COPY_BYTES) {
    outputView.setInt32(to + at, textView.getInt32(from + at, true), true);
    outputView.setInt32(to + at + 4, textView.getInt32(from + at + 4, true), true);
  }
  if (pieceCase !== Kind.AsIs) raise(to, to + (pieceCase === Kind.Upper ? length : 1));
  return to + length;
}

function raise(start: number, end: number): void {
  for (let at = start; at < end; at++) if (isSmallLetter(output[at])) output[at] ^= CASE_BIT;
}
