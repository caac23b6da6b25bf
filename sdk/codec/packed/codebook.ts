import { hexToBytes, joinBytes } from "../bytes.js";
import { DictionaryError } from "../errors.js";
import { isPackedHeader } from "../header.js";
import { memoize } from "../memoize.js";
import type { PackedDictionary } from "./dictionary.js";
import { type CodedPieceList, parsePieces } from "./notation.js";
import { isControl, Kind, MAX_CODE_BITS, MAX_PIECES, REQUIRED_COUNT } from "./piece.js";

/** The codes of one length. A window is the next 24 bits of a payload. */
export interface CodeRow {
  readonly bits: number;
  /** The highest window that starts with one of these codes. */
  readonly lastWindow: number;
  readonly lastIndex: number;
}

/** A packed dictionary's pieces with their canonical Huffman codes. */
export interface Codebook extends CodedPieceList {
  readonly header: Uint8Array;
  readonly codes: Int32Array;
  readonly rows: readonly CodeRow[];
  /** For each first byte of a window, the first row that it can belong to. */
  readonly firstRows: Uint8Array;
  /** `texts`, with room to copy from the last piece in whole steps. */
  readonly textView: DataView;
}

/** The decoder copies text in steps of this size, so most pieces take one. */
export const COPY_BYTES: number = 8;

export const codebookOf: (dictionary: PackedDictionary) => Codebook = memoize(buildCodebook);

function buildCodebook(dictionary: PackedDictionary): Codebook {
  if (
    !/^(97[0-9a-f]{2}|(?!97)[0-9a-f]{2})$/.test(dictionary.header) ||
    !isPackedHeader(parseInt(dictionary.header.slice(0, 2), 16))
  ) {
    throw new DictionaryError(
      "A packed dictionary's header must be 97 and a tag byte, or a bundled dictionary's.",
    );
  }
  const pieces = parsePieces(dictionary.pieces);
  checkPieces(pieces);

  const codes = new Int32Array(pieces.bits.length);
  const rows: CodeRow[] = [];
  let window = 0;
  for (let index = 0; index < codes.length; index++) {
    const bits = pieces.bits[index];
    codes[index] = window >> (MAX_CODE_BITS - bits);
    window += 1 << (MAX_CODE_BITS - bits);
    if (pieces.bits[index + 1] !== bits)
      rows.push({ bits, lastWindow: window - 1, lastIndex: index });
  }
  const lengthsFit = rows.every(
    ({ bits }, row) => bits > (rows[row - 1]?.bits ?? 0) && bits <= MAX_CODE_BITS,
  );
  if (!lengthsFit || window !== 1 << MAX_CODE_BITS) {
    throw new DictionaryError("The dictionary's code lengths do not make a complete Huffman code.");
  }
  const firstRows = Uint8Array.from({ length: 256 }, (_, byte) =>
    rows.findIndex(({ lastWindow }) => lastWindow >> (MAX_CODE_BITS - 8) >= byte),
  );
  const textView = new DataView(joinBytes([pieces.texts, new Uint8Array(COPY_BYTES)]).buffer);
  return { ...pieces, header: hexToBytes(dictionary.header), codes, rows, firstRows, textView };
}

function checkPieces({ kinds, starts, texts }: CodedPieceList): void {
  if (kinds.length > MAX_PIECES) {
    throw new DictionaryError(`A dictionary holds at most ${MAX_PIECES} pieces.`);
  }
  const required = new Set<number>();
  for (let index = 0; index < kinds.length; index++) {
    if (isControl(kinds[index])) required.add(256 + kinds[index]);
    else if (kinds[index] === Kind.Part && starts[index + 1] === starts[index] + 1)
      required.add(texts[starts[index]]);
  }
  if (required.size < REQUIRED_COUNT) {
    throw new DictionaryError("The dictionary lacks a control or a single byte.");
  }
}
