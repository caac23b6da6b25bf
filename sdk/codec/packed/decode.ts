import { SPACE } from "../bytes.js";
import { InvalidPayloadError } from "../errors.js";
import { checkDecodedLength } from "../limits.js";
import {
  caseOfControl,
  defaultCase,
  NO_CONTROL,
  type Style,
  STYLE_BITS,
  tailOf,
  takesSpace,
} from "./casing.js";
import type { Codebook } from "./codebook.js";
import { output, outputUpTo, writePiece } from "./output.js";
import { isControl, MAX_CODE_BITS } from "./piece.js";

/** Told of each piece as it is read, with the length of the text so far. */
export type PieceListener = (index: number, textLength: number) => void;

const ALL_ONES = (1 << MAX_CODE_BITS) - 1;

/** Reads a payload with the codebook's header. The bytes are valid until the next call. */
export function decodePacked(
  codebook: Codebook,
  payload: Uint8Array,
  onPiece?: PieceListener,
): Uint8Array {
  const { header, kinds, rows, firstRows } = codebook;
  if (payload.length === header.length) throw truncated();
  const style = styleOf(payload, header.length);
  const end = payload.length * 8;
  let position = header.length * 8 + STYLE_BITS;
  let control: number = NO_CONTROL;
  let length = 0;

  for (;;) {
    const window = windowAt(payload, position);
    if (window === ALL_ONES && end - position < 8) break;
    let row = firstRows[window >> (MAX_CODE_BITS - 8)];
    while (window > rows[row].lastWindow) row++;
    const { bits, lastWindow, lastIndex } = rows[row];
    position += bits;
    if (position > end) throw truncated();

    const index = lastIndex - ((lastWindow - window) >> (MAX_CODE_BITS - bits));
    const kind = kinds[index];
    if (isControl(kind)) {
      if (control !== NO_CONTROL) throw strayControl();
      control = kind;
    } else {
      const tail = tailOf(output, length);
      const pieceCase =
        control === NO_CONTROL
          ? defaultCase(style, kind, length === 0, tail)
          : caseOfControl(control);
      if (takesSpace(kind, control, tail)) output[length++] = SPACE;
      length = writePiece(codebook, index, pieceCase, length);
      checkDecodedLength(length);
      control = NO_CONTROL;
    }
    onPiece?.(index, length);
  }
  if (control !== NO_CONTROL) throw strayControl();
  return outputUpTo(length);
}

export function styleOf(payload: Uint8Array, headerLength: number): Style {
  return (payload[headerLength] >> (8 - STYLE_BITS)) as Style;
}

/** The 24 bits from `position` on, with 1-bits past the payload's end. */
function windowAt(payload: Uint8Array, position: number): number {
  const first = position >> 3;
  const word =
    (byteAt(payload, first) << 24) |
    (byteAt(payload, first + 1) << 16) |
    (byteAt(payload, first + 2) << 8) |
    byteAt(payload, first + 3);
  return (word << (position & 7)) >>> (32 - MAX_CODE_BITS);
}

function byteAt(payload: Uint8Array, at: number): number {
  return at < payload.length ? payload[at] : 0xff;
}

function truncated(): InvalidPayloadError {
  return new InvalidPayloadError("The payload is cut short: it ends inside a code.");
}

function strayControl(): InvalidPayloadError {
  return new InvalidPayloadError("The payload has a control with no text after it.");
}
