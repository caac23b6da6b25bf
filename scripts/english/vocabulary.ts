import { readFileSync } from "node:fs";
import { tiered, type Weights } from "./weights.js";

/** Reads a model-written list: tiers headed `[1]`, `[2]`…, with terms between commas. */
export function vocabulary(topic: string): Weights {
  const file = readFileSync(new URL(`vocabulary/${topic}.txt`, import.meta.url), "utf8");
  const [, ...tiers] = file.split(/^\[\d\]/m);
  return tiered(tiers.map((tier) => tier.trim().split(/, |\r?\n/)));
}
