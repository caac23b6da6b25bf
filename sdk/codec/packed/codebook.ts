import { hexToBytes } from "../bytes.js";
import type { PackedDictionary } from "../dictionary.js";
import { DictionaryError } from "../errors.js";
import { memoize } from "../memoize.js";
import { parsePieces } from "./notation.js";
import { type CodedPiece, MAX_CODE_BITS, MAX_PIECES, pieceKey, requiredPieces } from "./piece.js";
import type { Spelling } from "./spelling.js";

/** The codes of one length. A window is the next 24 bits of a payload. */
export interface CodeRow {
  readonly bits: number;
  /** The highest window that starts with one of these codes. */
  readonly lastWindow: number;
  readonly lastIndex: number;
}

/** A packed dictionary's pieces with their canonical Huffman codes. */
export interface Codebook {
  readonly header: Uint8Array;
  readonly pieces: readonly CodedPiece[];
  readonly codes: Int32Array;
  readonly kinds: Uint8Array;
  readonly rows: readonly CodeRow[];
  /** For each first byte of a window, the first row that it can belong to. */
  readonly firstRows: Uint8Array;
  /** The decoder's cache of each piece in three cases, with and without a space. */
  readonly spellings: (Spelling | undefined)[];
}

export const codebookOf: (dictionary: PackedDictionary) => Codebook = memoize(buildCodebook);

function buildCodebook(dictionary: PackedDictionary): Codebook {
  if (!/^(95|96|97[0-9a-f]{2})$/.test(dictionary.header)) {
    throw new DictionaryError("A packed dictionary's header must be 95, 96, or 97 and a tag byte.");
  }
  const pieces = parsePieces(dictionary.pieces);
  checkPieces(pieces);

  const codes = new Int32Array(pieces.length);
  const kinds = new Uint8Array(pieces.length);
  const rows: CodeRow[] = [];
  let window = 0;
  pieces.forEach(({ bits, kind }, index) => {
    kinds[index] = kind;
    codes[index] = window >> (MAX_CODE_BITS - bits);
    window += 1 << (MAX_CODE_BITS - bits);
    if (pieces[index + 1]?.bits !== bits) {
      rows.push({ bits, lastWindow: window - 1, lastIndex: index });
    }
  });
  const lengthsFit = rows.every(
    ({ bits }) => Number.isInteger(bits) && bits >= 1 && bits <= MAX_CODE_BITS,
  );
  if (!lengthsFit || window !== 1 << MAX_CODE_BITS) {
    throw new DictionaryError("The dictionary's code lengths do not make a complete Huffman code.");
  }
  const firstRows = Uint8Array.from({ length: 256 }, (_, byte) =>
    rows.findIndex(({ lastWindow }) => lastWindow >> (MAX_CODE_BITS - 8) >= byte),
  );
  const spellings = new Array<Spelling | undefined>(6 * pieces.length);
  return {
    header: hexToBytes(dictionary.header),
    pieces,
    codes,
    kinds,
    rows,
    firstRows,
    spellings,
  };
}

function checkPieces(pieces: readonly CodedPiece[]): void {
  if (pieces.length > MAX_PIECES) {
    throw new DictionaryError(`A dictionary holds at most ${MAX_PIECES} pieces.`);
  }
  const short = new Set(pieces.filter(({ text }) => text.length <= 1).map(pieceKey));
  if (!requiredPieces().every((piece) => short.has(pieceKey(piece)))) {
    throw new DictionaryError("The dictionary lacks a control or a single byte.");
  }
}
