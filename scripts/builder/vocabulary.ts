import { readFileSync } from "node:fs";
import { tiered, type Weights } from "./weights.js";

/** Reads a model-written list: tiers headed `[1]`, `[2]`…, with terms between separators. */
export function readVocabulary(file: URL, separator: RegExp = /, |\r?\n/): Weights {
  const [, ...tiers] = readFileSync(file, "utf8").split(/^\[\d\]/m);
  return tiered(tiers.map((tier) => tier.trim().split(separator)));
}
