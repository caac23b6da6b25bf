import { byteStringToText, fromByteString, toByteString } from "../bytes.js";
import { type Case, tailOf } from "./casing.js";
import type { Codebook } from "./codebook.js";
import { Kind } from "./piece.js";
import { textOfPiece } from "./piece-list.js";

/** A piece as it is written: in one case, with or without a space. */
export interface Spelling {
  /** As a byte string. */
  readonly bytes: string;
  readonly length: number;
  readonly tail: number;
  /** Unless the bytes split a character. */
  readonly text: string | undefined;
}

/** Each spelling is made once, on first use. */
export function spellingOf(
  codebook: Codebook,
  index: number,
  pieceCase: Case,
  spaced: boolean,
): Spelling {
  const variant = 2 * (pieceCase - Kind.AsIs) + (spaced ? 1 : 0);
  return (codebook.spellings[variant * codebook.kinds.length + index] ??= spell(
    toByteString(textOfPiece(codebook, index)),
    pieceCase,
    spaced,
  ));
}

function spell(piece: string, pieceCase: Case, spaced: boolean): Spelling {
  const raised = pieceCase === Kind.Upper ? /[a-z]+/g : /^[a-z]/;
  const cased =
    pieceCase === Kind.AsIs ? piece : piece.replace(raised, (small) => small.toUpperCase());
  const bytes = spaced ? ` ${cased}` : cased;
  const { length } = bytes;
  return {
    bytes,
    length,
    tail: tailOf(fromByteString(bytes), length),
    text: byteStringToText(bytes),
  };
}
