// The two dictionaries that an estimate compares: the best bundled one, and a trained one.
import { encodeBestRecord } from "../codec/best.js";
import type { Dictionary } from "../codec/dictionary.js";
import { BUNDLED } from "../dictionary/bundled.js";
import { findByHeader } from "../dictionary/headers.js";
import { trainDictionary } from "../dictionary/train/train.js";

/** The bundled dictionaries are compared on this many rows. */
const TRIAL_ROWS = 200;
/** A choice among languages for each row must beat the best single one by this much. */
const AUTO_SHARE = 0.9;
/** Each row is measured with a dictionary that was trained on the other parts. */
const FOLDS = 4;
export const FEWEST_TO_TRAIN: number = 20;

export interface Candidate {
  /** A bundled dictionary's name, `auto` or `trained`. */
  name: string;
  /** Those that the row at this position may be encoded with. */
  dictionariesFor(row: number): Dictionary[];
  /** Those that a contract would need on-chain. */
  toPublish: Dictionary[];
  /** For `auto`: their names. */
  members?: string[];
}

export async function bestBundled(rows: readonly string[][]): Promise<Candidate> {
  const all = await Promise.all(BUNDLED.map((each) => each.load()));
  const trial = rows.slice(0, TRIAL_ROWS);
  const sizeWith = (dictionaries: Dictionary[]): number =>
    trial.reduce((sum, row) => sum + encodeBestRecord(dictionaries, row).length, 0);
  const sizes = all.map((dictionary) => sizeWith([dictionary]));
  const best = sizes.indexOf(Math.min(...sizes));

  const languages = all.filter((_, at) => BUNDLED[at].name !== "bip39");
  if (sizeWith(languages) > AUTO_SHARE * sizes[best]) {
    return { name: BUNDLED[best].name, dictionariesFor: () => [all[best]], toPublish: [all[best]] };
  }
  const used = new Set(
    rows.map((row) => findByHeader(languages, encodeBestRecord(languages, row))),
  );
  const toPublish = languages.filter((dictionary) => used.has(dictionary));
  const members = toPublish.map((dictionary) => BUNDLED[all.indexOf(dictionary)].name);
  return { name: "auto", dictionariesFor: () => toPublish, toPublish, members };
}

/** `undefined` if there are too few rows to hold any back. */
export async function trained(
  rows: readonly string[][],
  size: number | undefined,
  onProgress?: (fraction: number) => void,
): Promise<Candidate | undefined> {
  if (rows.filter((row) => row.some((text) => text.trim())).length < FEWEST_TO_TRAIN)
    return undefined;
  const dictionaries: Dictionary[] = [];
  // The last round holds nothing back, and gives the dictionary that would be published.
  for (let fold = 0; fold <= FOLDS; fold++) {
    const texts = rows.filter((_, at) => at % FOLDS !== fold).flat();
    const report = (fraction: number): void => onProgress?.((fold + fraction) / (FOLDS + 1));
    dictionaries.push(await trainDictionary(texts, { size, onProgress: report }));
  }
  return {
    name: "trained",
    dictionariesFor: (row) => [dictionaries[row % FOLDS]],
    toPublish: [dictionaries[FOLDS]],
  };
}
