// Turkish has no list of subtitles' words, but its spelling dictionary gives each stem the endings
// that it was seen with. A common stem is seen with many, so their number stands in for a count.
import { type Entry, mix, select, type Weights, weightsOf } from "../builder/weights.js";
import { cached } from "./cached.js";
import { readText } from "./packages.js";
import { isWrittenIn, scriptOf } from "./scripts.js";

interface Stem {
  readonly text: string;
  readonly endings: readonly string[];
}

/** Most stems with fewer are names, or words that already have an ending. */
const FEWEST_ENDINGS = 8;
/** So many of the commonest endings are enough to tell a stem's words from foreign ones. */
const COMMON_ENDINGS = 120;

const stems = cached((): Stem[] => {
  const rules = readText("dictionary-tr/index.aff").matchAll(/^SFX (\d+) 0 (\S+) \.$/gm);
  const endingOf = new Map(Array.from(rules, ([, flag, ending]) => [flag, ending]));
  const lines = readText("dictionary-tr/index.dic").matchAll(/^(.+)\/([\d,]+)$/gm);
  return Array.from(lines, ([, stem, flags]) => ({
    text: ` ${stem}`,
    endings: flags.split(",").map((flag) => endingOf.get(flag) as string),
  })).filter(({ endings }) => endings.length >= FEWEST_ENDINGS);
});

const endingWeights = cached((): Weights => {
  const counts = weightsOf(stems().flatMap(({ endings }) => endings.map((one): Entry => [one, 1])));
  return weightsOf([...counts].map(([ending, count]) => [ending, count * Math.sqrt(count)]));
});

/** Stems and endings apart, as a dictionary has no room for the words that they make. */
export function turkishTerms(): Weights {
  const stemWeights = weightsOf(
    stems().map(({ text, endings: { length } }) => [text, length * length * length]),
  );
  const terms = mix([
    [stemWeights, 55],
    [endingWeights(), 45],
  ]);
  return select(terms, isWrittenIn(scriptOf("tr")));
}

export function turkishWords(): string[] {
  const byUse = [...endingWeights()].sort((a, b) => b[1] - a[1]);
  const common = new Set(byUse.slice(0, COMMON_ENDINGS).map(([ending]) => ending));
  return stems().flatMap(({ text, endings }) => [
    text,
    ...endings.filter((ending) => common.has(ending)).map((ending) => text + ending),
  ]);
}
