// The rules by which a piece gets its space and its case. They look only at the text before the
// piece, so the decoder needs no state and the encoder's search stays one-dimensional.
import { Kind } from "./piece.js";

/** The first two bits after a packed payload's header. */
export const Style = { AsIs: 0, Sentence: 1, Title: 2, Upper: 3 } as const;
export type Style = (typeof Style)[keyof typeof Style];
export const STYLE_BITS: number = 2;

/** A case is named by the control that asks for it. */
export type Case = typeof Kind.AsIs | typeof Kind.Capital | typeof Kind.Upper;

export const CASE_BIT: number = 0x20;

export function isCapital(byte: number): boolean {
  return byte >= 0x41 && byte <= 0x5a;
}

export function isSmallLetter(byte: number): boolean {
  return byte >= 0x61 && byte <= 0x7a;
}

/** An ASCII letter or digit, or any byte of a character beyond ASCII. */
export function isWordByte(byte: number): boolean {
  return isSmallLetter(byte | CASE_BIT) || (byte >= 0x30 && byte <= 0x39) || byte >= 0x80;
}

/** Whether a word that follows the first `length` bytes of `text` gets a space. */
export function impliesSpace(text: Uint8Array, length: number): boolean {
  return length > 0 && isWordByte(text[length - 1]);
}

/** The case of a piece that follows the first `length` bytes of `text` with no control. */
export function defaultCase(style: Style, kind: number, text: Uint8Array, length: number): Case {
  if (style === Style.Upper) return Kind.Upper;
  if (length === 0) return style === Style.AsIs ? Kind.AsIs : Kind.Capital;
  if (kind === Kind.Part) {
    const inCapitals = length > 1 && isCapital(text[length - 1]) && isCapital(text[length - 2]);
    return inCapitals ? Kind.Upper : Kind.AsIs;
  }
  return style === Style.Title && kind === Kind.Word ? Kind.Capital : Kind.AsIs;
}

export function joins(control: number): boolean {
  return control >= Kind.JoinAsIs;
}

export function caseOfControl(control: number): Case {
  return (joins(control) ? control - Kind.JoinAsIs + Kind.AsIs : control) as Case;
}
