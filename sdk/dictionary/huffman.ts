import { type CodedPiece, MAX_CODE_BITS, type Piece } from "../codec/packed/piece.js";

export interface WeightedPiece extends Piece {
  /** How often it is expected to be used. */
  weight: number;
}

/**
 * Gives each piece a Huffman code length of at most 24 bits. Heavier pieces come first, so that
 * a text tends to need few buckets and pages.
 */
export function assignCodes(weighted: readonly WeightedPiece[]): CodedPiece[] {
  const pieces = [...weighted].sort((a, b) => b.weight - a.weight);
  const total = pieces.reduce((sum, { weight }) => sum + weight, 0);
  // Raising the rarest weights to a floor shortens the longest codes, at next to no cost.
  for (let floor = total / (1 << MAX_CODE_BITS); ; floor *= 1.5) {
    const lengths = leafDepths(pieces.map(({ weight }) => Math.max(weight, floor)));
    if (lengths.every((bits) => bits <= MAX_CODE_BITS)) {
      return pieces.map(({ kind, text }, at) => ({ kind, text, bits: lengths[at] }));
    }
  }
}

/** The two-queue construction, for falling weights: merged nodes come out in rising order. */
function leafDepths(weights: number[]): Int32Array {
  const count = weights.length;
  const parents = new Int32Array(2 * count - 1);
  let nextLeaf = count - 1;
  let nextMerged = count;
  const takeLightest = (): number =>
    nextLeaf >= 0 && (nextMerged === weights.length || weights[nextLeaf] <= weights[nextMerged])
      ? nextLeaf--
      : nextMerged++;

  while (weights.length < parents.length) {
    const [a, b] = [takeLightest(), takeLightest()];
    parents[a] = parents[b] = weights.length;
    weights.push(weights[a] + weights[b]);
  }
  const depths = new Int32Array(parents.length);
  for (let node = parents.length - 2; node >= 0; node--) depths[node] = depths[parents[node]] + 1;
  return depths.slice(0, count);
}
