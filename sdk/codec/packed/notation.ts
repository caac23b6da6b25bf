// How a dictionary file spells its pieces: a mark for the kind, then the text, with `%xx` for
// bytes that cannot stand as they are. Single spaces separate the pieces of one code length.
import { byteToHex, fromByteString, fromUtf8, toByteString, toUtf8 } from "../bytes.js";
import { DictionaryError } from "../errors.js";
import { type CodedPiece, isControl, type Kind, MAX_PIECE_BYTES, type Piece } from "./piece.js";

/** Indexed by kind. */
const MARKS: readonly string[] = [
  "+",
  "_",
  "~",
  "!as-is",
  "!capital",
  "!upper",
  "!join-as-is",
  "!join-capital",
];

/** Takes the pieces in code order. */
export function formatPieces(pieces: readonly CodedPiece[]): Record<string, string> {
  const rows: Record<string, string> = {};
  for (const piece of pieces) {
    const row = rows[piece.bits];
    rows[piece.bits] = row === undefined ? formatPiece(piece) : `${row} ${formatPiece(piece)}`;
  }
  return rows;
}

/** Returns the pieces in code order, as objects list whole-number keys in rising order. */
export function parsePieces(rows: Readonly<Record<string, string>>): CodedPiece[] {
  return Object.entries(rows).flatMap(([bits, row]) =>
    row.split(" ").map((spelling) => parsePiece(spelling, Number(bits))),
  );
}

export function formatPiece({ kind, text }: Piece): string {
  const escape = (bytes: string): string => bytes.replace(/[^]/g, escapeByte);
  const characters = fromUtf8(fromByteString(text));
  return (
    MARKS[kind] +
    (characters === undefined
      ? text.replace(/[^!-~]|%/g, escapeByte)
      : characters.replace(/[\0- %\x7f-\xa0]/g, (found) => escape(toByteString(toUtf8(found)))))
  );
}

function escapeByte(byte: string): string {
  return `%${byteToHex(byte.charCodeAt(0))}`;
}

function parsePiece(spelling: string, bits: number): CodedPiece {
  const kind = MARKS.indexOf(spelling[0] === "!" ? spelling : spelling[0]) as Kind | -1;
  if (kind !== -1) {
    if (isControl(kind)) return { kind, text: "", bits };
    const text = unescape(spelling.slice(1));
    if (text.length >= 1 && text.length <= MAX_PIECE_BYTES) return { kind, text, bits };
  }
  throw new DictionaryError(`${JSON.stringify(spelling.slice(0, 40))} is not a valid piece.`);
}

function unescape(spelling: string): string {
  if (!/[^!-~]|%/.test(spelling)) return spelling;
  return toByteString(toUtf8(spelling)).replace(/%([0-9a-f]{2})/g, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}
