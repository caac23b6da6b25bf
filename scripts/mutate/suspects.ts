// Building every contract takes most of a mutant's time, and one harness usually shows the fault.
import { globSync } from "node:fs";
import { basename } from "node:path";

export interface Suspects {
  /** The source that the tests reach the file through. */
  root: string;
  /** Every test file, the likeliest to fail first. */
  tests: string[];
}

/** By a part of the file's path: its harness, if it needs one, and its likeliest tests. */
const USERS: readonly (readonly [RegExp, string | undefined, ...string[]])[] = [
  [/Records|Fields|Headers/, "RecordHarness", "Records", "vectors"],
  [/NarrowLabels|TextSlots|Roots/, "StorageHarness", "TextSlots"],
  [/\/metadata\//, "MetadataHarness", "Metadata"],
  [/\/setup\//, "SetupHarness"],
  [/WordBin(Store|Verifier|NFT)/, undefined, "dishonest"],
  [/./, "Harness", "vectors", "Witness", "dishonest", "WordBinStore"],
];

export function suspectsOf(path: string): Suspects {
  const [, harness, ...likely] = USERS.find(([pattern]) => pattern.test(path)) ?? [];
  const first = [basename(path, ".sol"), ...likely];
  const rank = (test: string): number => {
    const at = first.indexOf(basename(test, ".test.ts"));
    return at === -1 ? first.length : at;
  };
  return {
    root: harness ? `test/harness/${harness}.sol` : path,
    tests: globSync("test/contracts/*.test.ts").sort((a, b) => rank(a) - rank(b)),
  };
}
