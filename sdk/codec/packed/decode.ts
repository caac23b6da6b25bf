import { SPACE } from "../bytes.js";
import { InvalidPayloadError } from "../errors.js";
import { checkDecodedLength, MAX_TEXT_BYTES } from "../limits.js";
import {
  CASE_BIT,
  caseOfControl,
  defaultCase,
  impliesSpace,
  isSmallLetter,
  joins,
  type Style,
  STYLE_BITS,
} from "./casing.js";
import type { Codebook } from "./codebook.js";
import { isControl, Kind, MAX_CODE_BITS, MAX_PIECE_BYTES } from "./piece.js";

/** Told of each piece as it is read, with the length of the text so far. */
export type PieceListener = (index: number, textLength: number) => void;

const ALL_ONES = (1 << MAX_CODE_BITS) - 1;
const NO_CONTROL = 0;

// Shared, as decoding never yields. It has room for the one piece that passes the limit.
const text = new Uint8Array(MAX_TEXT_BYTES + 1 + MAX_PIECE_BYTES);

/** Reads a payload with the codebook's header. The result is valid until the next call. */
export function decodePacked(
  { header, pieces, rows }: Codebook,
  payload: Uint8Array,
  onPiece?: PieceListener,
): Uint8Array {
  if (payload.length === header.length) throw truncated();
  const style = styleOf(payload, header.length);
  const end = payload.length * 8;
  let position = header.length * 8 + STYLE_BITS;
  let control: number = NO_CONTROL;
  let length = 0;

  for (;;) {
    const window = windowAt(payload, position);
    if (window === ALL_ONES && end - position < 8) break;
    let row = 0;
    while (window > rows[row].lastWindow) row++;
    const { bits, lastWindow, lastIndex } = rows[row];
    position += bits;
    if (position > end) throw truncated();

    const index = lastIndex - ((lastWindow - window) >> (MAX_CODE_BITS - bits));
    const { kind, text: piece } = pieces[index];
    if (isControl(kind)) {
      if (control !== NO_CONTROL) throw strayControl();
      control = kind;
    } else {
      const pieceCase =
        control === NO_CONTROL ? defaultCase(style, kind, text, length) : caseOfControl(control);
      if (kind !== Kind.Part && !joins(control) && impliesSpace(text, length))
        text[length++] = SPACE;
      const raised = pieceCase === Kind.Upper ? piece.length : pieceCase === Kind.Capital ? 1 : 0;
      for (let at = 0; at < piece.length; at++) {
        const byte = piece.charCodeAt(at);
        text[length++] = at < raised && isSmallLetter(byte) ? byte ^ CASE_BIT : byte;
      }
      checkDecodedLength(length);
      control = NO_CONTROL;
    }
    onPiece?.(index, length);
  }
  if (control !== NO_CONTROL) throw strayControl();
  return text.subarray(0, length);
}

export function styleOf(payload: Uint8Array, headerLength: number): Style {
  return (payload[headerLength] >> (8 - STYLE_BITS)) as Style;
}

/** The 24 bits from `position` on, with 1-bits past the payload's end. */
function windowAt(payload: Uint8Array, position: number): number {
  const first = position >> 3;
  let word = 0;
  for (let at = first; at < first + 4; at++) {
    word = (word << 8) | (at < payload.length ? payload[at] : 0xff);
  }
  return (word << (position & 7)) >>> (32 - MAX_CODE_BITS);
}

function truncated(): InvalidPayloadError {
  return new InvalidPayloadError("The payload is cut short: it ends inside a code.");
}

function strayControl(): InvalidPayloadError {
  return new InvalidPayloadError("The payload has a control with no text after it.");
}
