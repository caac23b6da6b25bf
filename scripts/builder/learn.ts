// Starts from far too many pieces. Each round spells every term with the real encoder, weighs the
// pieces by their use, and drops those that save the fewest bits.
import { toUtf8 } from "../../sdk/codec/bytes.js";
import { MAX_PIECE_BYTES, type Piece } from "../../sdk/codec/packed/piece.js";
import type { WeightedPiece } from "../../sdk/dictionary/huffman.js";
import { Model } from "../../sdk/dictionary/train/model.js";
import { bytesOf, pieceOf } from "./pieces.js";
import type { Weights } from "./weights.js";

export interface Plan {
  /** How many pieces to end with. */
  readonly size: number;
  /** How many of the commonest terms, and of the commonest fragments, start as pieces. */
  readonly seedTerms: number;
  readonly seedFragments: number;
  /** Fragments are cut from the terms past this rank, which are unlikely to be kept whole. */
  readonly fragmentsFrom: number;
  /** A term as the byte strings between which it may be cut. */
  unitsOf(term: string): readonly string[];
  /** The share of the pieces that survives a round. */
  readonly survivors: number;
  /** The room that a piece takes, against which its saving is weighed. */
  priceOf(piece: Piece): number;
}

const LONGEST_FRAGMENT = 7;
/** About how many fragments compete for each use. */
const FRAGMENT_OVERLAP = 4;
/** The last rounds drop nothing, and only let the weights settle. */
const SETTLING_ROUNDS = 2;
/** The least weight of a byte or control, which gives it a code of about 19 bits. */
const FLOOR = 2e-6;

interface Term {
  readonly text: string;
  /** The term after a one-letter word, so that it is spelled as in the middle of a text. */
  readonly inContext: Uint8Array;
  readonly weight: number;
}

/** Returns the given pieces, whose weights add to their use, and the best learned. */
export function learnPieces(
  weights: Weights,
  given: readonly WeightedPiece[],
  plan: Plan,
): readonly WeightedPiece[] {
  const terms = termsOf(weights);
  const fixed = new Model(given, FLOOR).pieces;
  // A model lists the fixed pieces first, so they keep their indexes from round to round.
  let learned = seedsOf(terms, plan);
  for (let settling = SETTLING_ROUNDS; settling > 0;) {
    const model = new Model([...fixed, ...learned], 0);
    const uses = countUses(model, terms);
    learned = model.pieces.map((piece, index) => ({ ...piece, weight: uses[index] }));
    if (learned.length <= plan.size) settling--;
    const keep = Math.max(plan.size, Math.floor(learned.length * plan.survivors));
    learned = [
      ...learned.slice(0, fixed.length),
      ...mostSaving(model, learned, fixed.length, plan).slice(0, keep - fixed.length),
    ];
  }
  return new Model([...fixed, ...learned], 0).pieces;
}

function termsOf(weights: Weights): Term[] {
  return [...weights]
    .sort((a, b) => b[1] - a[1])
    .map(([text, weight]) => ({ text, inContext: toUtf8(`a${text}`), weight }));
}

function seedsOf(terms: readonly Term[], plan: Plan): WeightedPiece[] {
  const fragments = new Map<string, number>();
  for (const { text, weight } of terms.slice(plan.fragmentsFrom)) {
    const units = plan.unitsOf(text);
    for (let from = 0; from < units.length; from++) {
      let fragment = "";
      for (const unit of units.slice(from, from + LONGEST_FRAGMENT)) {
        fragment += unit;
        fragments.set(fragment, (fragments.get(fragment) ?? 0) + weight / FRAGMENT_OVERLAP);
      }
    }
  }
  const commonest = [...fragments].sort((a, b) => b[1] - a[1]).slice(0, plan.seedFragments);
  return [
    ...terms
      .slice(0, plan.seedTerms)
      .map(({ text, weight }) => ({ ...pieceOf(bytesOf(text)), weight })),
    ...commonest.map(([text, weight]) => ({ ...pieceOf(text), weight })),
  ].filter(({ text }) => text.length <= MAX_PIECE_BYTES);
}

function countUses({ pieces, parser }: Model, terms: readonly Term[]): Float64Array {
  const uses = new Float64Array(pieces.length);
  for (const { inContext, weight } of terms) {
    for (const index of parser.parseRest(inContext, 1).indexes) uses[index] += weight;
  }
  return uses;
}

/** The used pieces from index `from` on, those that save the most for their price first. */
function mostSaving(
  model: Model,
  pieces: readonly WeightedPiece[],
  from: number,
  plan: Plan,
): WeightedPiece[] {
  return pieces
    .flatMap((piece, index) => {
      if (index < from || piece.weight === 0) return [];
      const saving = piece.weight * (model.respell(piece, index).cost - model.costOf(piece.weight));
      return [{ piece, saving: saving / plan.priceOf(piece) }];
    })
    .sort((a, b) => b.saving - a.saving)
    .map(({ piece }) => piece);
}
