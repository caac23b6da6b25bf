// What the dictionary is mixed from. A share is about the uses in a hundred words of text.
// docs/english.md says which shares were set by measuring real labels.
import { Kind } from "../../sdk/codec/packed/piece.js";
import type { WeightedPiece } from "../../sdk/dictionary/huffman.js";
import { generalEnglish, spaced } from "./general.js";
import { learnPieces } from "./learn.js";
import { ACCENTS, CHARACTER_BYTES, NUMBERS, PUNCTUATION } from "./marks.js";
import { bytesOf, pieceOf } from "./pieces.js";
import { vocabulary } from "./vocabulary.js";
import { mix, rewrite, type Share, type Weights } from "./weights.js";

const SIZE = 16_384;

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
  return learnPieces(terms(), givenPieces(), SIZE);
}

/** The text that the learned pieces must spell. */
function terms(): Weights {
  const topics = Object.entries(TOPIC_SHARES).map(([topic, share]): Share => [
    vocabulary(topic),
    share,
  ]);
  const general = generalEnglish(mix(topics));
  const emoji = vocabulary("emoji");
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
    [spaced(emoji), 0.4],
    [emoji, 0.2],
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

function marks(byteStrings: Weights, share: number): WeightedPiece[] {
  return [...byteStrings].map(([bytes, weight]) => ({
    ...pieceOf(bytes),
    weight: (weight * share) / 100,
  }));
}

function control(kind: Kind, share: number): WeightedPiece {
  return { kind, text: "", weight: share / 100 };
}
