// Starts from far too many pieces. Each round spells every term with the real encoder, weighs the
// pieces by their use, and drops those that save the fewest bits.
import { fromByteString } from "../../sdk/codec/bytes.js";
import { MAX_PIECE_BYTES } from "../../sdk/codec/packed/piece.js";
import type { WeightedPiece } from "../../sdk/dictionary/huffman.js";
import { Model } from "../../sdk/dictionary/train/model.js";
import { bytesOf, pieceOf } from "./pieces.js";
import type { Weights } from "./weights.js";

const SEED_TERMS = 24_000;
const SEED_FRAGMENTS = 48_000;
const LONGEST_FRAGMENT = 7;
/** Fragments are cut from the terms past this rank, which are unlikely to be kept whole. */
const FRAGMENTS_FROM = 8_000;
/** About how many fragments compete for each use. */
const FRAGMENT_OVERLAP = 4;
/** The share of the pieces that survives a round. */
const SURVIVORS = 0.92;
/** The last rounds drop nothing, and only let the weights settle. */
const SETTLING_ROUNDS = 2;
/** The least weight of a byte or control, which gives it a code of about 19 bits. */
const FLOOR = 2e-6;

interface Term {
  /** The term as a byte string. */
  readonly text: string;
  /** The term after a one-letter word, so that it is spelled as in the middle of a text. */
  readonly inContext: Uint8Array;
  readonly weight: number;
}

/** Returns `size` pieces: the given ones, whose weights add to their use, and the best learned. */
export function learnPieces(
  weights: Weights,
  given: readonly WeightedPiece[],
  size: number,
): readonly WeightedPiece[] {
  const terms = termsOf(weights);
  const fixed = new Model(given, FLOOR).pieces;
  // A model lists the fixed pieces first, so they keep their indexes from round to round.
  let learned = seedsOf(terms);
  for (let settling = SETTLING_ROUNDS; settling > 0;) {
    const model = new Model([...fixed, ...learned], 0);
    const uses = countUses(model, terms);
    learned = model.pieces.map((piece, index) => ({ ...piece, weight: uses[index] }));
    if (learned.length <= size) settling--;
    const keep = Math.max(size, Math.floor(learned.length * SURVIVORS));
    learned = [
      ...learned.slice(0, fixed.length),
      ...mostSaving(model, learned, fixed.length).slice(0, keep - fixed.length),
    ];
  }
  return new Model([...fixed, ...learned], 0).pieces;
}

function termsOf(weights: Weights): Term[] {
  return [...weights]
    .sort((a, b) => b[1] - a[1])
    .map(([term, weight]) => {
      const text = bytesOf(term);
      return { text, inContext: fromByteString(`a${text}`), weight };
    });
}

function seedsOf(terms: readonly Term[]): WeightedPiece[] {
  const fragments = new Map<string, number>();
  for (const { text, weight } of terms.slice(FRAGMENTS_FROM)) {
    for (let from = 0; from < text.length; from++) {
      const last = Math.min(text.length, from + LONGEST_FRAGMENT);
      for (let end = from + 1; end <= last; end++) {
        const fragment = text.slice(from, end);
        fragments.set(fragment, (fragments.get(fragment) ?? 0) + weight / FRAGMENT_OVERLAP);
      }
    }
  }
  const commonest = [...fragments].sort((a, b) => b[1] - a[1]).slice(0, SEED_FRAGMENTS);
  return [
    ...terms.slice(0, SEED_TERMS).map(({ text, weight }) => ({ ...pieceOf(text), weight })),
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

/** The used pieces from index `from` on, those that save the most bits first. */
function mostSaving(model: Model, pieces: readonly WeightedPiece[], from: number): WeightedPiece[] {
  return pieces
    .flatMap((piece, index) => {
      if (index < from || piece.weight === 0) return [];
      const saving = piece.weight * (model.respell(piece, index).cost - model.costOf(piece.weight));
      return [{ piece, saving }];
    })
    .sort((a, b) => b.saving - a.saving)
    .map(({ piece }) => piece);
}
