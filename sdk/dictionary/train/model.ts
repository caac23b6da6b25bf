import { fromByteString } from "../../codec/bytes.js";
import { type Parse, Parser } from "../../codec/packed/parser.js";
import { Kind, type Piece, pieceKey, requiredPieces } from "../../codec/packed/piece.js";
import { pieceListOf } from "../../codec/packed/piece-list.js";
import type { WeightedPiece } from "../huffman.js";

/** Costs are counted in this fraction of a bit. */
const COST_SCALE = 16;
const BANNED = 1 << 16;

const REQUIRED: readonly Piece[] = requiredPieces();

/** Sums the weights of equal pieces. */
export class Tally {
  private readonly byKey = new Map<string, WeightedPiece>();

  add(piece: Piece, weight: number): void {
    const key = pieceKey(piece);
    const known = this.byKey.get(key);
    if (known) known.weight += weight;
    else this.byKey.set(key, { kind: piece.kind, text: piece.text, weight });
  }

  get pieces(): WeightedPiece[] {
    return [...this.byKey.values()];
  }
}

/** A dictionary in the making: weighted pieces, the required ones first, and a parser for them. */
export class Model {
  readonly pieces: readonly WeightedPiece[];
  readonly parser: Parser;
  private readonly total: number;

  /** `floor` is the weight that each required piece gets on top of its own. */
  constructor(
    pieces: readonly WeightedPiece[],
    readonly floor: number,
  ) {
    const tally = new Tally();
    for (const piece of REQUIRED) tally.add(piece, floor);
    for (const piece of pieces) tally.add(piece, piece.weight);
    this.pieces = tally.pieces;
    this.total = this.pieces.reduce((sum, { weight }) => sum + weight, 0);
    const costs = Int32Array.from(this.pieces, ({ weight }) => this.costOf(weight));
    this.parser = new Parser(pieceListOf(this.pieces), costs);
  }

  costOf(weight: number): number {
    return Math.max(COST_SCALE, Math.round(COST_SCALE * log2(this.total / weight)));
  }

  /** The cheapest spelling of a piece by the others; `index` is its own, if the model has it. */
  respell({ kind, text }: Piece, index?: number): Parse {
    const { costs } = this.parser;
    const inContext = fromByteString(kind === Kind.Part ? `a${text}` : `a ${text}`);
    if (index === undefined) return this.parser.parseRest(inContext, 1);
    const cost = costs[index];
    costs[index] = BANNED;
    const parse = this.parser.parseRest(inContext, 1);
    costs[index] = cost;
    return parse;
  }
}

/** Within 0.01 of `Math.log2`, whose last digits differ between engines; this never does. */
function log2(value: number): number {
  let exponent = 0;
  for (; value >= 2; value /= 2) exponent++;
  const fraction = value - 1;
  return exponent + fraction + 0.346 * fraction * (1 - fraction);
}
