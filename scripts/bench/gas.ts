// npm run bench:gas [-- file], or with --update or --check for the committed snapshot.
import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { wordlist } from "@scure/bip39/wordlists/english.js";
import { grouped } from "../../sdk/cli/output.js";
import { readLines } from "../../sdk/cli/text-file.js";
import { bip39 } from "../../sdk/dictionary/bip39.js";
import { classicV1 } from "../../sdk/dictionary/classic-v1.js";
import { english } from "../../sdk/dictionary/english.js";
import type { Dictionary } from "../../sdk/index.js";
import { type Costs, GasMeter, type Hardfork } from "./gas-meter.js";
import { printTable } from "./table.js";

interface Group {
  name: string;
  dictionary: Dictionary;
  texts: string[];
}

const SNAPSHOT = "gas-snapshot.json";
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

async function meanCosts(meter: GasMeter, { dictionary, texts }: Group): Promise<Costs> {
  const all: Costs[] = [];
  for (const text of texts) all.push(await meter.costsOf(dictionary, text));
  const means = structuredClone(all[0]);
  for (const [operation, methods] of Object.entries(means)) {
    for (const method in methods) {
      methods[method] = Math.round(
        all.reduce((sum, costs) => sum + costs[operation][method], 0) / all.length,
      );
    }
  }
  return means;
}

async function runUnder(hardfork: Hardfork, groups: Group[]): Promise<object> {
  console.log(`## ${hardfork}\n`);
  const meter = await GasMeter.create(hardfork);
  const publishing: Record<string, number[]> = {};
  for (const [name, dictionary] of Object.entries({
    English: english,
    "BIP-39": bip39,
    "Classic v1": classicV1(),
  })) {
    publishing[name] = await meter.publish(dictionary);
  }
  const costs: Record<string, Costs> = {};
  for (const group of groups) costs[group.name] = await meanCosts(meter, group);

  for (const [operation, title] of Object.entries(OPERATIONS)) {
    printTable(
      [title, ...Object.keys(costs[groups[0].name][operation])],
      groups.map(({ name }) => [name, ...Object.values(costs[name][operation]).map(grouped)]),
    );
  }
  printTable(
    ["Publish, once", "Pages", "Gas", "Largest transaction"],
    Object.entries(publishing).map(([name, pages]) => [
      name,
      ...[pages.length, pages.reduce((sum, gas) => sum + gas), Math.max(...pages)].map(grouped),
    ]),
  );
  return { costs, publishing };
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { update: { type: "boolean" }, check: { type: "boolean" } },
});
const lines = await readLines(positionals[0] ?? join(import.meta.dirname, "sample.txt"));
const groups = groupsOf(lines.slice(0, MOST_LINES));
const snapshot = `${JSON.stringify(await runUnder("osaka", groups), null, 2)}\n`;

if (values.update) await writeFile(SNAPSHOT, snapshot);
else if (!values.check) await runUnder("amsterdam", groups);
else if (snapshot !== (await readFile(SNAPSHOT, "utf8"))) {
  console.error(`Gas differs from ${SNAPSHOT}. If that is meant: npm run bench:gas -- --update`);
  process.exitCode = 1;
}
