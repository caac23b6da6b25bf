// A sentence in each language, kept as a string and under the bundled dictionary that suits it.
import { strict as assert } from "node:assert";
import { readdir } from "node:fs/promises";
import { join, parse } from "node:path";
import { readLines } from "../../../sdk/cli/input/text-file.js";
import { english } from "../../../sdk/dictionary/english.js";
import { dictionaryOf } from "../../../sdk/dictionary/headers.js";
import { languages } from "../../../sdk/dictionary/languages/index.js";
import { dictionaryRoot } from "../../../sdk/evm/index.js";
import { type Dictionary, encodeBest } from "../../../sdk/index.js";
import { BenchChain, gasOf } from "./bench-chain.js";
import { type Costs, meanOf, printCosts } from "./figures.js";

export async function languageCosts(folder: string): Promise<void> {
  const chain = await BenchChain.create();
  const { bench, deployment } = chain;
  const dictionaries = [english, ...languages];
  const publishing = new Map<Dictionary, number>();
  for (const dictionary of dictionaries) {
    publishing.set(
      dictionary,
      (await chain.publish(dictionary)).reduce((sum, gas) => sum + gas),
    );
  }

  async function costsOf(text: string): Promise<Costs> {
    const payload = encodeBest(dictionaries, text);
    const root = dictionaryRoot(dictionaryOf(dictionaries, payload));
    const [decoding, decoded] = await chain.view(deployment.store, "decode", [root, payload]);
    assert.equal(decoded, text);
    const id = chain.freshId();
    const gas = {
      "Store a string": await gasOf(bench.storeString(id, text)),
      "Store a payload": await gasOf(bench.storeBytes(id, payload)),
      "`store.decode`": decoding,
    };
    return { gas };
  }

  const rows: Record<string, Costs> = {};
  for (const file of (await readdir(folder)).sort()) {
    const all: Costs[] = [];
    for (const line of await readLines(join(folder, file))) all.push(await costsOf(line));
    rows[parse(file).name] = meanOf(all);
  }
  printCosts({ gas: "A sentence" }, { ...rows, Mean: meanOf(Object.values(rows)) });
  const totals = languages.map((language) => publishing.get(language) ?? 0);
  console.log(`Publishing a language takes ${Math.min(...totals)} to ${Math.max(...totals)} gas.`);
}
