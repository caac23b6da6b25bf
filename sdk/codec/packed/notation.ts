// How a dictionary file spells its pieces: a mark for the kind, then the text, with `%xx` for
// bytes that cannot stand as they are. Single spaces separate the pieces of one code length.
import { parseHex, SPACE, toByteString, toUtf8 } from "../bytes.js";
import { DictionaryError } from "../errors.js";
import { Kind, MAX_PIECE_BYTES } from "./piece.js";
import type { PieceList } from "./piece-list.js";

export interface CodedPieceList extends PieceList {
  /** The length of each piece's code. */
  readonly bits: Int32Array;
}

/** Indexed by kind. */
export const MARKS: readonly string[] = [
  "+",
  "_",
  "~",
  "!as-is",
  "!capital",
  "!upper",
  "!join-as-is",
  "!join-capital",
];

const TEXT_MARKS = MARKS.slice(0, Kind.AsIs).map((mark) => mark.charCodeAt(0));
const ESCAPE = 0x25;
const ROW_END = 0x0a;

/** Returns the pieces in code order, as objects list whole-number keys in rising order. */
export function parsePieces(rows: Readonly<Record<string, string>>): CodedPieceList {
  const source = toUtf8(
    Object.values(rows)
      .map((row) => `${row} `)
      .join("\n"),
  );
  const lengths = Object.keys(rows).map(Number);
  // A piece takes at least a mark and a space.
  const most = source.length >> 1;
  const [kinds, texts] = [new Uint8Array(most), new Uint8Array(source.length)];
  const [bits, starts] = [new Int32Array(most), new Int32Array(most + 1)];
  let count = 0;
  let used = 0;

  for (let at = 0, row = 0; at < source.length; at++) {
    if (source[at] === ROW_END) {
      row++;
      continue;
    }
    const first = at;
    let kind = TEXT_MARKS.indexOf(source[at]);
    if (kind === -1) {
      at = source.indexOf(SPACE, at);
      kind = MARKS.indexOf(toByteString(source.subarray(first, at)));
    } else {
      while (source[++at] !== SPACE) {
        texts[used++] = source[at] === ESCAPE ? escapedByte(source, (at += 2)) : source[at];
      }
    }
    const length = used - starts[count];
    if (kind === -1 || (length === 0 && kind < Kind.AsIs) || length > MAX_PIECE_BYTES) {
      throw new DictionaryError(`Entry ${count + 1} of the dictionary is not a valid piece.`);
    }
    kinds[count] = kind;
    bits[count] = lengths[row];
    starts[++count] = used;
  }
  return {
    kinds: kinds.slice(0, count),
    bits: bits.slice(0, count),
    starts: starts.slice(0, count + 1),
    texts: texts.slice(0, used),
  };
}

function escapedByte(source: Uint8Array, last: number): number {
  const byte = parseHex(toByteString(source.subarray(last - 1, last + 1)))?.[0];
  if (byte === undefined) throw new DictionaryError("The dictionary has a % with no hex after it.");
  return byte;
}
