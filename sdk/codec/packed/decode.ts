import { InvalidPayloadError } from "../errors.js";
import { checkDecodedLength } from "../limits.js";
import {
  caseOfControl,
  defaultCase,
  impliesSpace,
  joins,
  type Style,
  STYLE_BITS,
} from "./casing.js";
import type { Codebook } from "./codebook.js";
import { isControl, Kind, MAX_CODE_BITS } from "./piece.js";
import { spellingOf } from "./spelling.js";

/** Told of each piece as it is read, with the length of the text so far. */
export type PieceListener = (index: number, textLength: number) => void;

/** What a payload holds: `text`, then the byte string `rest`, which may or may not be UTF-8. */
export interface Content {
  text: string;
  rest: string;
}

const ALL_ONES = (1 << MAX_CODE_BITS) - 1;
const NO_CONTROL = 0;

/** Reads a payload with the codebook's header. */
export function decodePacked(
  codebook: Codebook,
  payload: Uint8Array,
  onPiece?: PieceListener,
): Content {
  const { header, kinds, rows, firstRows } = codebook;
  if (payload.length === header.length) throw truncated();
  const style = styleOf(payload, header.length);
  const end = payload.length * 8;
  let position = header.length * 8 + STYLE_BITS;
  let control: number = NO_CONTROL;
  let text = "";
  let rest = "";
  let length = 0;
  let tail = 0;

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
      const pieceCase =
        control === NO_CONTROL
          ? defaultCase(style, kind, length === 0, tail)
          : caseOfControl(control);
      const spaced = kind !== Kind.Part && !joins(control) && impliesSpace(tail);
      const spelling = spellingOf(codebook, index, pieceCase, spaced);
      // Joining ready-made text is fastest, and serves until a piece splits a character.
      if (rest === "" && spelling.text !== undefined) text += spelling.text;
      else rest += spelling.bytes;
      tail = spelling.length > 1 ? spelling.tail : ((tail & 0xff) << 8) | spelling.tail;
      checkDecodedLength((length += spelling.length));
      control = NO_CONTROL;
    }
    onPiece?.(index, length);
  }
  if (control !== NO_CONTROL) throw strayControl();
  return { text, rest };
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
