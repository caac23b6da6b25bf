// Turns a recipe into pieces.
import { Kind, type CodedPiece, pieceKey } from "../../sdk/codec/packed/piece.js";
import { assignCodes, type WeightedPiece } from "../../sdk/dictionary/huffman.js";
import { learnPieces } from "../builder/learn.js";
import { CHARACTER_BYTES, EMOJI, NUMBERS, PUNCTUATION } from "../builder/marks.js";
import { bytesOf, control, marks } from "../builder/pieces.js";
import { mix, rewrite, spaced, tiered, type Weights } from "../builder/weights.js";
import { englishTerms } from "./english.js";
import type { Recipe } from "./recipes.js";
import { termsOf } from "./sources.js";

export function piecesOf(recipe: Recipe): CodedPiece[] {
  const { size } = recipe;
  const learned = learnPieces(allTerms(recipe), givenPieces(recipe), {
    size,
    seedTerms: 2 * size,
    seedFragments: 3 * size,
    fragmentsFrom: size / 4,
    unitsOf: (term) => [...term].map(bytesOf),
    survivors: 0.85,
    priceOf: ({ text }) => text.length + 8,
  });
  // Among codes of one length the order is free, and this one gzips best.
  return assignCodes(learned).sort(
    (a, b) => a.bits - b.bits || (pieceKey(a) < pieceKey(b) ? -1 : 1),
  );
}

function allTerms({ languages }: Recipe): Weights {
  const own = mix(languages.map(([locale, share, sources]) => [termsOf(locale, sources), share]));
  return mix([
    [own, 100],
    [englishTerms(), 2],
    [spaced(EMOJI), 0.3],
    [EMOJI, 0.2],
  ]);
}

function givenPieces({ punctuation }: Recipe): WeightedPiece[] {
  return [
    ...marks(rewrite(tiered(punctuation), bytesOf), 13),
    ...marks(rewrite(PUNCTUATION, bytesOf), 3),
    ...marks(NUMBERS, 2),
    ...marks(CHARACTER_BYTES, 0.2),
    control(Kind.AsIs, 0.2),
    control(Kind.Capital, 1),
    control(Kind.Upper, 0.2),
    control(Kind.JoinAsIs, 0.3),
    control(Kind.JoinCapital, 0.3),
  ];
}
