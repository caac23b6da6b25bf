// Only + - * / and square roots are used here and by the callers: unlike `Math.pow` and
// `Math.log`, they give the same last digit on every platform.

/** How often each text is expected, relative to the others. */
export type Weights = ReadonlyMap<string, number>;
export type Share = readonly [weights: Weights, share: number];
export type Entry = readonly [text: string, weight: number];

/** Each tier of a model-written list is this many times rarer than the one before. */
const TIER_RATIO = 3;
const CORE_WORDS = 20_000;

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

export function mix(parts: readonly Share[]): Weights {
  return weightsOf(
    parts.flatMap(([weights, share]) =>
      [...weights].map(([text, weight]): Entry => [text, weight * share]),
    ),
  );
}

/** Takes each weight's square root, as labels favour rarer words than prose does. */
export function flatten(weights: Weights): Weights {
  return weightsOf([...weights].map(([text, weight]) => [text, Math.sqrt(weight)]));
}

/** The geometric mean over the texts that both hold, which drops the quirks of either. */
export function blend(a: Weights, b: Weights): Weights {
  const shared = [...a].filter(([text]) => b.has(text));
  return weightsOf(shared.map(([text, weight]) => [text, Math.sqrt(weight * (b.get(text) ?? 0))]));
}

export function evenly(texts: readonly string[]): Weights {
  return weightsOf(texts.map((text) => [text, 1]));
}

export function select(weights: Weights, keep: (text: string) => boolean): Weights {
  return weightsOf([...weights].filter(([text]) => keep(text)));
}

export function rewrite(weights: Weights, change: (text: string) => string): Weights {
  return weightsOf([...weights].map(([text, weight]) => [change(text), weight]));
}

/** Weighs texts listed commonest first by Zipf's law, which steepens past the core vocabulary. */
export function ranked(texts: readonly string[]): Weights {
  return weightsOf(texts.map((text, rank) => [text, 1 / ((rank + 3) * (1 + rank / CORE_WORDS))]));
}

/** Makes each term start a word. */
export function spaced(terms: Weights): Weights {
  return rewrite(terms, (term) => ` ${term}`);
}
