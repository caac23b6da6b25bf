// What the dictionary is mixed from. A share is about the uses in a hundred words of text.
// docs/english.md says which shares were set by measuring real labels.
import { Kind } from "../../sdk/codec/packed/piece.js";
import type { WeightedPiece } from "../../sdk/dictionary/huffman.js";
import { learnPieces, type Plan } from "../builder/learn.js";
import { ACCENTS, CHARACTER_BYTES, EMOJI, NUMBERS, PUNCTUATION } from "../builder/marks.js";
import { bytesOf, control, marks } from "../builder/pieces.js";
import { readVocabulary } from "../builder/vocabulary.js";
import { mix, rewrite, type Share, spaced, type Weights } from "../builder/weights.js";
import { generalEnglish } from "./general.js";

const PLAN: Plan = {
  size: 16_384,
  seedTerms: 24_000,
  seedFragments: 48_000,
  fragmentsFrom: 8_000,
  unitsOf: (term) => [...bytesOf(term)],
  survivors: 0.92,
  priceOf: () => 1,
};

const TOPIC_SHARES: Readonly<Record<string, number>> = {
  collectibles: 9,
  contracts: 9,
  games: 9,
  governance: 9,
  protocols: 6,
  software: 6,
  everyday: 3,
  prose: 3,
  tickers: 3,
};

export function englishPieces(): readonly WeightedPiece[] {
  return learnPieces(terms(), givenPieces(), PLAN);
}

/** The text that the learned pieces must spell. */
function terms(): Weights {
  const topics = Object.entries(TOPIC_SHARES).map(([topic, share]): Share => [
    vocabulary(topic),
    share,
  ]);
  const general = generalEnglish(mix(topics));
  // Phones and word processors type the apostrophe this way.
  const curlyProse = rewrite(vocabulary("prose"), (term) => term.replaceAll("'", "’"));
  return mix([
    ...topics.map(([words, share]): Share => [spaced(words), share]),
    [spaced(curlyProse), 0.5],
    [general.common, 15],
    [general.broad, 9],
    [general.technical, 3],
    [general.commonListed, 9],
    [general.names, 2],
    [general.abbreviations, 2],
    [general.fragments, 2],
    [spaced(EMOJI), 0.4],
    [EMOJI, 0.2],
  ]);
}

function givenPieces(): WeightedPiece[] {
  return [
    ...marks(rewrite(PUNCTUATION, bytesOf), 18),
    ...marks(NUMBERS, 7),
    ...marks(rewrite(ACCENTS, bytesOf), 0.2),
    ...marks(CHARACTER_BYTES, 0.2),
    control(Kind.AsIs, 0.5),
    control(Kind.Capital, 2),
    control(Kind.Upper, 1),
    control(Kind.JoinAsIs, 2),
    control(Kind.JoinCapital, 2),
  ];
}

function vocabulary(topic: string): Weights {
  return readVocabulary(new URL(`vocabulary/${topic}.txt`, import.meta.url));
}
