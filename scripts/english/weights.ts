// Only + - * / and square roots are used here and by the callers: unlike `Math.pow` and
// `Math.log`, they give the same last digit on every platform.

/** How often each text is expected, relative to the others. */
export type Weights = ReadonlyMap<string, number>;
export type Entry = readonly [text: string, weight: number];

/** Each tier of a model-written list is this many times rarer than the one before. */
const TIER_RATIO = 3;

/** Sums the weights of equal texts and scales them to a total of 1. */
export function weightsOf(entries: Iterable<Entry>): Weights {
  const weights = new Map<string, number>();
  let total = 0;
  for (const [text, weight] of entries) {
    weights.set(text, (weights.get(text) ?? 0) + weight);
    total += weight;
  }
  for (const [text, weight] of weights) weights.set(text, weight / total);
  return weights;
}

/** Takes lists of texts, the commonest list first. */
export function tiered(tiers: readonly (readonly string[])[]): Weights {
  let weight = 1;
  return weightsOf(
    tiers.flatMap((texts) => {
      weight /= TIER_RATIO;
      return texts.map((text): Entry => [text, weight]);
    }),
  );
}

export function mix(parts: readonly (readonly [weights: Weights, share: number])[]): Weights {
  return weightsOf(
    parts.flatMap(([weights, share]) =>
      [...weights].map(([text, weight]): Entry => [text, weight * share]),
    ),
  );
}

/** Raises each weight to the power of `quarters` / 4, as labels favour rarer words than prose. */
export function flatten(weights: Weights, quarters: number): Weights {
  return weightsOf(
    [...weights].map(([text, weight]) => {
      const root = Math.sqrt(Math.sqrt(weight));
      let power = 1;
      for (let count = 0; count < quarters; count++) power *= root;
      return [text, power];
    }),
  );
}

/** The frequency of the word at a rank: Zipf's law, which steepens past the core vocabulary. */
export function zipf(rank: number): number {
  return 1 / ((rank + 3) * (1 + rank / 20_000));
}
