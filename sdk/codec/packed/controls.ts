// Which control a match needs, worked out ahead for every style, place and fit, so that the
// parser's inner loop only adds up costs.
import { SPACE } from "../bytes.js";
import {
  caseOfControl,
  defaultCase,
  isCapital,
  isWordByte,
  NO_CONTROL,
  Style,
  takesSpace,
} from "./casing.js";
import { FITS } from "./matcher.js";
import { Kind } from "./piece.js";
import type { PieceList } from "./piece-list.js";

/** Where a piece stands, as far as its case and its space depend on that. */
export const Place = {
  First: 0,
  AfterMark: 1,
  AfterWord: 2,
  AfterCapital: 3,
  AfterCapitals: 4,
  /** After a word and a space that is already spelled. */
  AfterSpace: 5,
  /** After a word and a space that the piece must bring. */
  WithSpace: 6,
} as const;

/** For each place, how a text might end there: "", "-", "a", "A", "AA", "a " and "a". */
const TAILS = [0, 0x2d, 0x61, 0x41, 0x4141, 0x6120, 0x61];

/** By 256 times a place plus a byte: the place after that byte. */
export const NEXT_PLACE: Uint8Array = Uint8Array.from(
  { length: 256 * Place.WithSpace },
  (_, at) => {
    const [last, byte] = [TAILS[at >> 8] & 0xff, at & 0xff];
    if (isCapital(byte)) return isCapital(last) ? Place.AfterCapitals : Place.AfterCapital;
    if (isWordByte(byte)) return Place.AfterWord;
    return byte === SPACE && isWordByte(last) ? Place.AfterSpace : Place.AfterMark;
  },
);

export const NO_INDEX: number = -1;
/** More than any spelling costs, with room to add to it. */
export const IMPOSSIBLE: number = 0x1fffffff;

/** Each holds a row of fits for each style and place. */
export interface ControlTable {
  /** The index of the cheapest control that makes the match right, or `NO_INDEX`. */
  readonly controls: Int32Array;
  /** What that control costs: 0 if none is needed, and `IMPOSSIBLE` if none will do. */
  readonly controlCosts: Int32Array;
}

export function rowOf(style: Style, place: number): number {
  return (style * TAILS.length + place) * FITS;
}

export function controlTable({ kinds }: PieceList, costs: Int32Array): ControlTable {
  const byCost = [Kind.AsIs, Kind.Capital, Kind.Upper, Kind.JoinAsIs, Kind.JoinCapital]
    .map((kind) => kinds.indexOf(kind))
    .sort((a, b) => costs[a] - costs[b] || a - b);
  const controls = new Int32Array(rowOf(Style.Upper, TAILS.length)).fill(NO_INDEX);
  const controlCosts = new Int32Array(controls.length);
  for (const style of Object.values(Style)) {
    for (let at = 0; at < TAILS.length * FITS; at++) {
      const [place, fit] = [Math.floor(at / FITS), at % FITS];
      if (isRight(style, place, fit, NO_CONTROL)) continue;
      const control = byCost.find((index) => isRight(style, place, fit, kinds[index]));
      controls[rowOf(style, place) + fit] = control ?? NO_INDEX;
      controlCosts[rowOf(style, place) + fit] = control === undefined ? IMPOSSIBLE : costs[control];
    }
  }
  return { controls, controlCosts };
}

/** Whether the decoder would give a match the text's capitals and space, after this control. */
function isRight(style: Style, place: number, fit: number, control: number): boolean {
  const kind = fit >> 3;
  const pieceCase =
    control === NO_CONTROL
      ? defaultCase(style, kind, place === Place.First, TAILS[place])
      : caseOfControl(control);
  return (
    (fit & (1 << (pieceCase - Kind.AsIs))) !== 0 &&
    takesSpace(kind, control, TAILS[place]) === (place === Place.WithSpace)
  );
}
