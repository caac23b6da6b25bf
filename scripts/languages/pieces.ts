// Turns a recipe into pieces.
import { type CodedPiece, Kind, pieceKey } from "../../sdk/codec/packed/piece.js";
import { assignCodes, type WeightedPiece } from "../../sdk/dictionary/huffman.js";
import { learnPieces, type Plan } from "../builder/learn.js";
import { CHARACTER_BYTES, EMOJI, NUMBERS, PUNCTUATION } from "../builder/marks.js";
import { bytesOf, control, marks } from "../builder/pieces.js";
import { evenly, mix, rewrite, spaced, tiered, type Weights } from "../builder/weights.js";
import { englishTerms } from "./english.js";
import type { Recipe } from "./recipes.js";
import { lettersOf, scriptOf } from "./scripts.js";
import { termsOf } from "./sources.js";

/** Beyond its text, a piece costs about this many bytes' worth of the file's limits. */
const PIECE_OVERHEAD = 8;

export function piecesOf(recipe: Recipe): CodedPiece[] {
  const learned = learnPieces(allTerms(recipe), givenPieces(recipe), planFor(recipe));
  // Among codes of one length the order is free, and this one gzips best.
  return assignCodes(withMinorWords(learned, recipe)).sort(
    (a, b) => a.bits - b.bits || (pieceKey(a) < pieceKey(b) ? -1 : 1),
  );
}

function planFor({ size }: Recipe): Plan {
  return {
    size,
    seedTerms: 2 * size,
    seedFragments: 3 * size,
    fragmentsFrom: size / 4,
    unitsOf: (term) => [...term].map(bytesOf),
    survivors: 0.85,
    priceOf: ({ text }) => text.length + PIECE_OVERHEAD,
  };
}

function allTerms({ languages }: Recipe): Weights {
  const own = mix(languages.map(([locale, share, sources]) => [termsOf(locale, sources), share]));
  return mix([
    [own, 100],
    [englishTerms(), 2],
    [spaced(EMOJI), 0.4],
    [EMOJI, 0.2],
  ]);
}

function givenPieces(recipe: Recipe): WeightedPiece[] {
  const { punctuation, capitals = 1 } = recipe;
  return [
    ...marks(rewrite(tiered(punctuation), bytesOf), 12),
    ...marks(rewrite(PUNCTUATION, bytesOf), 3),
    ...marks(NUMBERS, 2.5),
    ...marks(evenly([" #", " +"]), 0.4),
    ...marks(CHARACTER_BYTES, 0.2),
    ...marks(letterStarts(recipe), 0.1),
    control(Kind.AsIs, 0.2),
    control(Kind.Capital, capitals),
    control(Kind.Upper, 0.3),
    control(Kind.JoinAsIs, 0.3),
    control(Kind.JoinCapital, 0.2),
  ];
}

/** All but the last byte of each letter, so that one with no piece of its own takes only two. */
function letterStarts({ languages }: Recipe): Weights {
  const scripts = new Set(languages.map(([locale]) => scriptOf(locale)));
  const starts = [...scripts].flatMap(lettersOf).map((letter) => bytesOf(letter).slice(0, -1));
  return evenly([...new Set(starts)].filter((start) => start !== ""));
}

/** Titles leave other words in lower case than English ones do. */
function withMinorWords(pieces: readonly WeightedPiece[], recipe: Recipe): WeightedPiece[] {
  const minor = `of the and ${recipe.minorWords ?? ""}`.split(" ").map(bytesOf);
  return pieces.map((piece) => {
    if (piece.kind !== Kind.Word && piece.kind !== Kind.MinorWord) return piece;
    return {
      ...piece,
      kind: minor.includes(piece.text.split(" ")[0]) ? Kind.MinorWord : Kind.Word,
    };
  });
}
