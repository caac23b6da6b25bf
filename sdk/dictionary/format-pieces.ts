import { byteToHex, byteStringToText, toByteString, toUtf8 } from "../codec/bytes.js";
import { MARKS } from "../codec/packed/notation.js";
import type { CodedPiece, Piece } from "../codec/packed/piece.js";

/** Spells pieces as a dictionary file does. Those of one code length keep their order. */
export function formatPieces(pieces: readonly CodedPiece[]): Record<string, string> {
  const rows: Record<string, string> = {};
  for (const piece of pieces) {
    const row = rows[piece.bits];
    rows[piece.bits] = row === undefined ? formatPiece(piece) : `${row} ${formatPiece(piece)}`;
  }
  return rows;
}

function formatPiece({ kind, text }: Piece): string {
  const escape = (bytes: string): string => bytes.replace(/[^]/g, escapeByte);
  const characters = byteStringToText(text);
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
