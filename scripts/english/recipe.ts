import { Kind } from "../../sdk/codec/packed/piece.js";
import type { WeightedPiece } from "../../sdk/dictionary/huffman.js";
import { learnPieces } from "./learn.js";
import { ACCENTS, NUMBERS, PUNCTUATION } from "./marks.js";
import { bytesOf, pieceOf } from "./pieces.js";
import { sources } from "./sources.js";
import { mix, type Weights } from "./weights.js";

export const SHARES: Record<string, number> = {
  collectibles: 10,
  contracts: 8,
  everyday: 4,
  games: 8,
  governance: 6,
  protocols: 4,
  software: 5,
  tickers: 3,
  prose: 3,
  spoken: 3,
  spoken2: 3,
  written: 3,
  written2: 2,
  both: 6,
  both3: 5,
  both2: 3,
  web: 2,
  titles: 3,
  titles2: 2,
  camel: 2,
  solidity: 2,
  names: 5,
  abbreviations: 2,
  fragments: 1,
  emoji: 0.5,
  punctuation: 14,
  numbers: 6,
  accents: 0.15,
  asIs: 1.5,
  capital: 2,
  upper: 1,
  joinAsIs: 0.5,
  joinCapital: 1.5,
};

export function givenGroups(): Record<string, WeightedPiece[]> {
  const of = (w: Weights): WeightedPiece[] =>
    [...w].map(([t, weight]) => ({ ...pieceOf(bytesOf(t)), weight }));
  const c = (kind: Kind): WeightedPiece[] => [{ kind, text: "", weight: 1 }];
  return {
    punctuation: of(PUNCTUATION),
    numbers: of(NUMBERS),
    accents: of(ACCENTS),
    asIs: c(Kind.AsIs),
    capital: c(Kind.Capital),
    upper: c(Kind.Upper),
    joinAsIs: c(Kind.JoinAsIs),
    joinCapital: c(Kind.JoinCapital),
  };
}

export function englishPieces(shares = SHARES, all = sources()): readonly WeightedPiece[] {
  const used = Object.keys(all).filter((name) => shares[name]);
  const total = used.reduce((sum, name) => sum + shares[name], 0);
  const given = Object.entries(givenGroups()).flatMap(([name, pieces]) =>
    pieces.map((p) => ({ ...p, weight: (p.weight * shares[name]) / total })),
  );
  return learnPieces(mix(used.map((name) => [all[name], shares[name]])), given, 16_384);
}
