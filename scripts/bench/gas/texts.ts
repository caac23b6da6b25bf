// Single texts in each way that they can be stored, emitted, read and verified.
import { createHash } from "node:crypto";
import { wordlist } from "@scure/bip39/wordlists/english.js";
import { grouped } from "../../../sdk/cli/output.js";
import { bip39 } from "../../../sdk/dictionary/bip39.js";
import { classicV1 } from "../../../sdk/dictionary/classic-v1.js";
import { english } from "../../../sdk/dictionary/english.js";
import type { Dictionary } from "../../../sdk/index.js";
import { printTable } from "../table.js";
import { BenchChain, type Hardfork } from "./bench-chain.js";
import { type Costs, meanOf, printCosts } from "./figures.js";
import { textCosts } from "./text-meter.js";

interface Group {
  name: string;
  dictionary: Dictionary;
  texts: string[];
}

const MOST_LINES = 200;

const OPERATIONS: Record<string, string> = {
  store: "Store, whole transaction",
  emit: "Emit, whole transaction",
  read: "Read back as text, execution with cold storage and pages",
  verify: "Verify, whole transaction",
};

function phrases(count: number, length: number): string[] {
  const wordFor = (seed: string): string =>
    wordlist[createHash("sha256").update(seed).digest().readUInt16BE() >> 5];
  return Array.from({ length: count }, (_, phrase) =>
    Array.from({ length }, (_, word) => wordFor(`${phrase} ${word}`)).join(" "),
  );
}

function groupsOf(lines: string[]): Group[] {
  const ofLength = (least: number, most: number): Group => ({
    name: `${least}–${most} bytes`,
    dictionary: english,
    texts: lines.filter(
      (line) => Buffer.byteLength(line) >= least && Buffer.byteLength(line) <= most,
    ),
  });
  const tenfold = Array.from({ length: Math.floor(lines.length / 10) }, (_, at) =>
    lines.slice(10 * at, 10 * at + 10).join(" "),
  );
  return [
    ofLength(1, 15),
    ofLength(16, 31),
    ofLength(32, 64),
    ofLength(65, 128),
    { name: "All lines", dictionary: english, texts: lines },
    { name: "Ten lines joined", dictionary: english, texts: tenfold },
    { name: "12 BIP-39 words", dictionary: bip39, texts: phrases(50, 12) },
    { name: "120 BIP-39 words", dictionary: bip39, texts: phrases(5, 120) },
    { name: "12 words, classic v1", dictionary: classicV1(), texts: phrases(20, 12) },
  ].filter(({ texts }) => texts.length > 0);
}

export async function lineCosts(hardfork: Hardfork, lines: string[]): Promise<object> {
  console.log(`## ${hardfork}\n`);
  const chain = await BenchChain.create(hardfork);
  const tight = await chain.ethers.deployContract("TightBench");
  const publishing: Record<string, number[]> = {};
  for (const [name, dictionary] of Object.entries({
    English: english,
    "BIP-39": bip39,
    "Classic v1": classicV1(),
  })) {
    publishing[name] = await chain.publish(dictionary);
  }
  const costs: Record<string, Costs> = {};
  for (const { name, dictionary, texts } of groupsOf(lines.slice(0, MOST_LINES))) {
    const all: Costs[] = [];
    for (const text of texts) all.push(await textCosts(chain, tight, dictionary, text));
    costs[name] = meanOf(all);
  }

  printCosts(OPERATIONS, costs);
  printTable(
    ["Publish, once", "Pages", "Gas", "Largest transaction"],
    Object.entries(publishing).map(([name, pages]) => [
      name,
      ...[pages.length, pages.reduce((sum, gas) => sum + gas), Math.max(...pages)].map(grouped),
    ]),
  );
  return { costs, publishing };
}
