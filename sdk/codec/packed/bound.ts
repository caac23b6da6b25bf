// A size that a packed text cannot go below, at a tenth of the cost of encoding it. It is the size
// under looser rules, which allow every true spelling:
// - capitals cost nothing;
// - bytes are known by a hash alone, and cost what the cheapest piece with that hash does;
// - a long piece is any run that starts as one does, goes on as one does and ends as one does,
//   four bytes at a time. It pays half of a code at each end, so costs count half bits.
import { memoize } from "../memoize.js";
import { LOWER_CASE, STYLE_BITS } from "./casing.js";
import type { Codebook } from "./codebook.js";
import { NEXT_PLACE, Place } from "./controls.js";
import { Kind } from "./piece.js";

const HASH_BITS = 14;
/** A piece is long from this length on: the bytes in a 32-bit window. */
const LONG = 4;
const HALF_BITS_A_BYTE = 16;
/** The cost of what no piece allows. */
const DEAR = 0xff;
const ALL_DEAR = -1;

/** Where a slot holds each cost. A short piece has only a start, which takes its whole cost. */
const Field = { PartStart: 0, WordStart: 8, Middle: 16, End: 24 } as const;

export interface BoundTable {
  /** A slot for each length of window and hash. They are `SHARERS` apart. */
  readonly slots: Int32Array;
  /** Of the control that a word needs to follow a letter. */
  readonly joinCost: number;
}

/**
 * This many dictionaries interleave their slots in one array. A text reads the same slots of each,
 * and one fetch from memory then serves them all.
 */
const SHARERS = 16;
let shared: Int32Array;
let tableCount = 0;

export const boundTableOf: (codebook: Codebook) => BoundTable = memoize(buildTable);

/** What the search needs of a text, for every dictionary: by byte, its four slots and its place. */
export type Outline = readonly number[];
const STEP = LONG + 1;

export function outlineOf(text: Uint8Array): Outline {
  const outline = new Array<number>(STEP * text.length);
  for (let at = 0, to = 0, window = 0, place = 0; at < text.length; at++) {
    window = (window << 8) | LOWER_CASE[text[at]];
    for (let length = 1; length <= LONG; length++) outline[to++] = slotOf(window, length);
    outline[to++] = place = NEXT_PLACE[(place << 8) | text[at]];
  }
  return outline;
}

/**
 * At most the bytes that a text takes after its header, packed or stored, with their fraction. The
 * search reads no more than `limit` bytes, and stops as soon as the result is over `enough`.
 */
export function leastBytes(
  { slots, joinCost }: BoundTable,
  outline: Outline,
  enough: number,
  limit: number,
): number {
  const length = outline.length / STEP;
  const end = STEP * Math.min(length, limit);
  const tooDear = (Math.min(length, enough) * HALF_BITS_A_BYTE) | 0;
  // The least cost of the text up to 1, 2, 3 and 4 bytes back, if a part follows and if a word does.
  let part1 = 2 * STYLE_BITS,
    part2 = DEAR,
    part3 = DEAR,
    part4 = DEAR;
  let word1 = part1,
    word2 = DEAR,
    word3 = DEAR,
    word4 = DEAR;
  /** The least cost so far inside a long piece. */
  let inside = DEAR;
  let least = 0;

  for (let at = 0; at < end && least <= tooDear; at += STEP) {
    const long = slots[outline[at + 3]];
    inside = min(inside + fieldOf(long, Field.Middle), start(long, part4, word4));
    const cost = min(
      start(slots[outline[at]], part1, word1),
      min(
        min(
          start(slots[outline[at + 1]], part2, word2),
          start(slots[outline[at + 2]], part3, word3),
        ),
        inside + fieldOf(long, Field.End),
      ),
    );
    const place = outline[at + LONG];
    word4 = word3;
    word3 = word2;
    word2 = word1;
    word1 =
      place === Place.AfterSpace
        ? min(cost, part1)
        : cost + (place === Place.AfterMark ? 0 : joinCost);
    part4 = part3;
    part3 = part2;
    part2 = part1;
    part1 = cost;
    // Every spelling of the rest goes on from one of these.
    if (cost > tooDear || at + STEP === end)
      least = Math.min(inside, part1, part2, part3, part4, word4);
  }
  return Math.min(length, (length <= limit && least <= tooDear ? part1 : least) / HALF_BITS_A_BYTE);
}

function buildTable({ kinds, bits, starts, texts }: Codebook): BoundTable {
  const column = tableCount++ % SHARERS;
  if (column === 0) shared = new Int32Array((LONG * SHARERS) << HASH_BITS).fill(ALL_DEAR);
  const slots = shared.subarray(column);
  const lower = (slot: number, field: number, cost: number): void => {
    slots[slot] -= Math.max(0, fieldOf(slots[slot], field) - cost) << field;
  };
  kinds.forEach((kind, piece) => {
    const length = starts[piece + 1] - starts[piece];
    const startField = kind === Kind.Part ? Field.PartStart : Field.WordStart;
    for (let seen = 1, window = 0; seen <= length; seen++) {
      window = (window << 8) | LOWER_CASE[texts[starts[piece] + seen - 1]];
      if (seen === length && length < LONG)
        lower(slotOf(window, length), startField, 2 * bits[piece]);
      if (seen < LONG) continue;
      const slot = slotOf(window, LONG);
      if (seen === LONG) lower(slot, startField, bits[piece]);
      else lower(slot, Field.Middle, 0);
      if (seen === length) lower(slot, Field.End, bits[piece]);
    }
  });
  // The list is in order of code length, so the first joining control is the cheaper.
  return { slots, joinCost: 2 * bits[kinds.findIndex((kind) => kind >= Kind.JoinAsIs)] };
}

/** For the last `length` bytes of a window. */
function slotOf(window: number, length: number): number {
  const hash = Math.imul(window & (-1 >>> (32 - 8 * length)), 0x9e3779b1) >>> (32 - HASH_BITS);
  return (((length - 1) << HASH_BITS) | hash) * SHARERS;
}

function fieldOf(slot: number, field: number): number {
  return (slot >> field) & DEAR;
}

function start(slot: number, asPart: number, asWord: number): number {
  return min(asPart + fieldOf(slot, Field.PartStart), asWord + fieldOf(slot, Field.WordStart));
}

/** With no branch, which the processor would often guess wrong. */
function min(a: number, b: number): number {
  return (b + ((a - b) & ((a - b) >> 31))) | 0;
}
