import { MAX_TEXT_BYTES } from "../limits.js";
import { isCapital, Style } from "./casing.js";
import {
  type ControlTable,
  controlTable,
  IMPOSSIBLE,
  NEXT_PLACE,
  NO_INDEX,
  Place,
  rowOf,
} from "./controls.js";
import { Matcher } from "./matcher.js";
import { Kind } from "./piece.js";
import type { PieceList } from "./piece-list.js";

export interface Parse {
  style: Style;
  cost: number;
  /** The pieces in order, controls included. */
  indexes: number[];
}

/** By position in the text. Shared, as parsing never yields. */
const positions = {
  places: new Uint8Array(MAX_TEXT_BYTES + 1),
  longestMatches: new Int32Array(MAX_TEXT_BYTES),
  /** Bit n is set if there is a capital n bytes on. */
  capitals: new Int32Array(MAX_TEXT_BYTES),
  /** The least cost of spelling the rest, in the style searched last. */
  restCosts: new Int32Array(MAX_TEXT_BYTES + 1),
  /** The cost of the rest at which Title or UPPER has lost. */
  losingCosts: new Int32Array(MAX_TEXT_BYTES),
};

/**
 * Finds the cheapest spelling of a text by dynamic programming from its end. Ties go to the lower
 * style and then to the lower indexes, which with canonical codes is the smaller bit string.
 */
export class Parser {
  private readonly matcher: Matcher;
  private readonly table: ControlTable;
  /** The most that a style saves on a capital: the control that as-is needs for it. */
  private readonly capitalCost: number;

  /** `costs` are positive whole numbers. Those of pieces with text may change between calls. */
  constructor(
    pieces: PieceList,
    readonly costs: Int32Array,
  ) {
    this.matcher = new Matcher(pieces);
    this.table = controlTable(pieces, costs);
    const costOf = (control: Kind): number => costs[pieces.kinds.indexOf(control)];
    this.capitalCost = Math.max(costOf(Kind.Capital), costOf(Kind.Upper));
  }

  parse(text: Uint8Array): Parse {
    const { length } = text;
    const capitals = this.read(text);
    const asIs = this.search(Style.AsIs, length);
    // A style can win only by supplying a capital. Sentence differs in the first step alone.
    const isSentence = capitals > 0 && this.search(Style.Sentence, 1) < asIs;
    if (!isSentence) positions.restCosts[0] = asIs;
    let best = this.trace(isSentence ? Style.Sentence : Style.AsIs, 0, length);
    if (capitals === (isCapital(text[0]) ? 1 : 0)) return best;

    this.markLosingCosts(length, capitals * this.capitalCost);
    if (this.search(Style.Title, length) < best.cost) best = this.trace(Style.Title, 0, length);
    if (this.search(Style.Upper, length) < best.cost) best = this.trace(Style.Upper, 0, length);
    return best;
  }

  /** The cheapest as-is spelling of what follows the first `from` bytes. */
  parseRest(text: Uint8Array, from: number): Parse {
    this.read(text);
    this.search(Style.AsIs, text.length);
    return this.trace(Style.AsIs, from, text.length);
  }

  /** Notes what no style changes, and returns the number of capitals. */
  private read(text: Uint8Array): number {
    const { places, longestMatches, capitals, restCosts } = positions;
    for (let at = 0; at < text.length; at++) {
      places[at + 1] = NEXT_PLACE[(places[at] << 8) | text[at]];
      longestMatches[at] = this.matcher.longestMatch(text, at);
    }
    // No piece follows a last space, to bring it.
    places[text.length] = Place.First;
    restCosts[text.length] = 0;
    let count = 0;
    for (let at = text.length - 1, mask = 0; at >= 0; at--) {
      capitals[at] = mask = (mask << 1) | (isCapital(text[at]) ? 1 : 0);
      count += mask & 1;
    }
    return count;
  }

  /** Finds the cost from each position below `count`, given the later ones, and returns the first. */
  private search(style: Style, count: number): number {
    const { places, longestMatches, capitals, restCosts, losingCosts } = positions;
    const { costs, matcher } = this;
    const { nextMatch, lengths } = matcher;
    const { controlCosts } = this.table;
    for (let at = count - 1; at >= 0; at--) {
      let least = IMPOSSIBLE;
      for (let start = lastStart(places, at); start >= at; start--) {
        const row = rowOf(style, start > at ? Place.WithSpace : places[at]);
        const mask = capitals[start];
        for (let piece = longestMatches[start]; piece >= 0; piece = nextMatch[piece]) {
          const cost = controlCosts[row + matcher.fitOf(piece, mask)] + costs[piece];
          const excess = (cost + restCosts[start + lengths[piece]] - least) | 0;
          // The minimum with no branch, which the processor would often guess wrong.
          least += excess & (excess >> 31);
        }
      }
      restCosts[at] = least;
      if (style >= Style.Title && least >= losingCosts[at]) return IMPOSSIBLE;
    }
    return restCosts[0];
  }

  /** Takes the steps that give the costs of the last search. */
  private trace(style: Style, from: number, length: number): Parse {
    const { places, longestMatches, capitals, restCosts } = positions;
    const { costs, matcher } = this;
    const { nextMatch, lengths } = matcher;
    const { controls, controlCosts } = this.table;
    const indexes: number[] = [];
    for (let at = from, next = at; at < length; at = next) {
      let stepFirst = IMPOSSIBLE;
      let stepPiece = IMPOSSIBLE;
      for (let start = lastStart(places, at); start >= at; start--) {
        const row = rowOf(style, start > at ? Place.WithSpace : places[at]);
        for (let piece = longestMatches[start]; piece >= 0; piece = nextMatch[piece]) {
          const spare = restCosts[at] - restCosts[start + lengths[piece]] - costs[piece];
          if (spare < 0) continue;
          const entry = row + matcher.fitOf(piece, capitals[start]);
          if (controlCosts[entry] !== spare) continue;
          const first = controls[entry] === NO_INDEX ? piece : controls[entry];
          if (first > stepFirst || (first === stepFirst && piece > stepPiece)) continue;
          stepFirst = first;
          stepPiece = piece;
          next = start + lengths[piece];
        }
      }
      if (stepFirst !== stepPiece) indexes.push(stepFirst);
      indexes.push(stepPiece);
    }
    return { style, cost: restCosts[from], indexes };
  }

  /**
   * Every spelling breaks before a word's space if no piece reaches over it. A style that is dearer
   * than as-is from there on, by all that it could save before, has lost: in prose, in a few words.
   */
  private markLosingCosts(length: number, mostSaved: number): void {
    const { places, longestMatches, restCosts, losingCosts } = positions;
    for (let at = 0, reach = 0; at < length; at++) {
      const isBreak = reach === at && places[at + 1] === Place.AfterSpace;
      losingCosts[at] = isBreak ? restCosts[at] + mostSaved : IMPOSSIBLE;
      reach = Math.max(reach, at + this.matcher.lengths[longestMatches[at]]);
    }
  }
}

/** A step starts with a match at its own position, or with one after a space that a word brings. */
function lastStart(places: Uint8Array, at: number): number {
  return places[at + 1] === Place.AfterSpace ? at + 1 : at;
}
