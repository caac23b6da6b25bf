// The rules by which a piece gets its space and its case. They look only at the text before the
// piece, so the decoder needs no state and the encoder's search stays one-dimensional.
import { Kind } from "./piece.js";

/** The first two bits after a packed payload's header. */
export const Style = { AsIs: 0, Sentence: 1, Title: 2, Upper: 3 } as const;
export type Style = (typeof Style)[keyof typeof Style];
export const STYLE_BITS: number = 2;

/** A case is named by the control that asks for it. */
export type Case = typeof Kind.AsIs | typeof Kind.Capital | typeof Kind.Upper;

/** Stands for the control of a piece that has none before it. */
export const NO_CONTROL: number = 0;

export const CASE_BIT: number = 0x20;

export function isCapital(byte: number): boolean {
  return byte >= 0x41 && byte <= 0x5a;
}

export const LOWER_CASE: Uint8Array = Uint8Array.from({ length: 256 }, (_, byte) =>
  isCapital(byte) ? byte | CASE_BIT : byte,
);

export function isSmallLetter(byte: number): boolean {
  return byte >= 0x61 && byte <= 0x7a;
}

/** An ASCII letter or digit, or any byte of a character beyond ASCII. */
export function isWordByte(byte: number): boolean {
  return isSmallLetter(byte | CASE_BIT) || (byte >= 0x30 && byte <= 0x39) || byte >= 0x80;
}

/** The last two of the first `length` bytes of a text as one number, with zeros before its start. */
export function tailOf(text: Uint8Array, length: number): number {
  return (length > 1 ? text[length - 2] << 8 : 0) | (length > 0 ? text[length - 1] : 0);
}

/** Whether a word gets a space after a text with this tail. */
export function impliesSpace(tail: number): boolean {
  return isWordByte(tail & 0xff);
}

/** Whether a piece gets a space, after this control and a text with this tail. */
export function takesSpace(kind: number, control: number, tail: number): boolean {
  return kind !== Kind.Part && !joins(control) && impliesSpace(tail);
}

/** The case of a piece that has no control before it. */
export function defaultCase(style: Style, kind: number, isFirst: boolean, tail: number): Case {
  if (style === Style.Upper) return Kind.Upper;
  if (isFirst) return style === Style.AsIs ? Kind.AsIs : Kind.Capital;
  if (kind === Kind.Part)
    return isCapital(tail >> 8) && isCapital(tail & 0xff) ? Kind.Upper : Kind.AsIs;
  return style === Style.Title && kind === Kind.Word ? Kind.Capital : Kind.AsIs;
}

function joins(control: number): boolean {
  return control >= Kind.JoinAsIs;
}

export function caseOfControl(control: number): Case {
  return (joins(control) ? control - Kind.JoinAsIs + Kind.AsIs : control) as Case;
}
