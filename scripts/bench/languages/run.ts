// npm run bench:languages [-- folder --tuning --no-time]
import { existsSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { encodeBest } from "../../../sdk/codec/best.js";
import { decode, encode } from "../../../sdk/codec/payload.js";
import { english } from "../../../sdk/dictionary/english.js";
import { dictionaryOf } from "../../../sdk/dictionary/headers.js";
import { alphabets, languages } from "../../../sdk/dictionary/languages/index.js";
import { geometricMean, measure } from "../measure.js";
import { type Codec, unishox2, utf8, wordBin } from "../peers.js";
import { processorTime, race } from "../race.js";
import { printTable } from "../table.js";
import { NAMED, OTHERS } from "./locales.js";
import {
  corpusHalf,
  declarationClauses,
  modelWrittenNames,
  modelWrittenSentences,
  runsOfWords,
} from "./samples.js";

const SLOT_BYTES = 31;
const NARROW_BYTES = 11;
const CALLS_A_ROUND = 10_000;

const ALL = [english, ...languages];
const best: Codec = {
  name: "encodeBest",
  encode: (text) => encodeBest(ALL, text),
  decode: (payload) => decode(dictionaryOf(ALL, payload), payload),
};

/** Mean bytes a line, and WordBin's sizes. */
interface Sizes {
  readonly plain: number;
  readonly rival: number;
  readonly ours: number;
  readonly ratio: number;
  readonly sizes: readonly number[];
}

function sizesOf(lines: readonly string[], codec: Codec = best): Sizes {
  const [plain, rival, ours] = [utf8, unishox2, codec].map((each) => measure(each, lines));
  if (ours.failures > 0) throw new Error(`${ours.failures} lines did not come back exactly.`);
  const ratio = ours.mean / rival.mean;
  return { plain: plain.mean, rival: rival.mean, ours: ours.mean, ratio, sizes: ours.sizes };
}

function cellsOf({ plain, rival, ours, ratio }: Sizes): string[] {
  return [...[plain, rival, ours].map((mean) => mean.toFixed(1)), ratio.toFixed(3)];
}

/** Rounded down, so that 100% means all. */
function shareWithin(sizes: readonly number[], bytes: number): string {
  return `${Math.floor((100 * sizes.filter((size) => size <= bytes).length) / sizes.length)}%`;
}

function printNamed(title: string, linesOf: (code: string) => string[], room: number): void {
  const results = NAMED.map(([, code]) => sizesOf(linesOf(code)));
  console.log(`${title}, in mean bytes with encodeBest over English and all the languages:\n`);
  printTable(
    ["Language", "Lines", "UTF-8", "Unishox2", "WordBin", "÷ Unishox2", `≤ ${room} B`],
    results.map((result, at) => [
      NAMED[at][0],
      `${result.sizes.length}`,
      ...cellsOf(result),
      shareWithin(result.sizes, room),
    ]),
  );
  const ratios = results.map(({ ratio }) => ratio);
  const sizes = results.flatMap((result) => result.sizes);
  console.log(
    `Geometric mean ${geometricMean(ratios).toFixed(3)}, highest ${Math.max(...ratios).toFixed(3)}. ` +
      `${shareWithin(sizes, SLOT_BYTES)} fit a slot, and ${shareWithin(sizes, NARROW_BYTES)} a narrow label.\n`,
  );
}

function printCatchAll(sentencesOf: (code: string) => string[]): void {
  const codec = wordBin("alphabets", alphabets);
  console.log("Sentences with the catch-all alone, and its ratio on the Declaration's clauses:\n");
  printTable(
    ["Language", "Lines", "UTF-8", "Unishox2", "WordBin", "÷ Unishox2", "Declaration"],
    OTHERS.map(([name, code, translation]) => {
      const [sentences, clauses] = [sentencesOf(code), declarationClauses(translation)];
      return [
        name,
        `${sentences.length}`,
        ...(sentences.length > 0 ? cellsOf(sizesOf(sentences, codec)) : ["–", "–", "–", "–"]),
        clauses.length > 0 ? sizesOf(clauses, codec).ratio.toFixed(3) : "–",
      ];
    }),
  );
}

function printDeclaration(): void {
  const texts = NAMED.map(([, , translation]) => declarationClauses(translation));
  if (texts[0].length === 0) {
    console.log("The Declaration is skipped: npm run build:languages -- --check installs it.\n");
    return;
  }
  const ratios = texts.map((clauses) => sizesOf(clauses).ratio);
  console.log(
    `The named languages on the Declaration: geometric mean ${geometricMean(ratios).toFixed(3)}, ` +
      `highest ${Math.max(...ratios).toFixed(3)}.\n`,
  );
}

/** Each text is timed against one `encode` with the dictionary that wins it. */
async function printTime(title: string, lines: readonly string[]): Promise<void> {
  const texts = Array.from(
    { length: Math.max(CALLS_A_ROUND, lines.length) },
    (_, at) => lines[at % lines.length],
  );
  const winners = texts.map((text) => dictionaryOf(ALL, encodeBest(ALL, text)));
  const [one, chosen, all] = await race(
    [
      () => texts.map((text, at) => encode(winners[at], text)),
      () => texts.map((text) => encodeBest(ALL, text)),
      () => texts.map((text) => ALL.map((dictionary) => encode(dictionary, text))),
    ],
    texts.length,
    processorTime,
  );
  console.log(
    `${title}: encode takes ${one.toFixed(1)} µs, encodeBest ${(chosen / one).toFixed(1)} times that, ` +
      `and trying all ${(all / one).toFixed(1)} times.`,
  );
}

const program = new Command("npm run bench:languages --")
  .description("Measures the language dictionaries beside Unishox2.")
  .argument(
    "[folder]",
    "sentences in files named <code>.txt (default: $WORDBIN_DATA/corpora/languages, or else model-written ones)",
  )
  .option("--tuning", "read the half of each file that the recipes were tuned on")
  .option("--no-time", "measure only sizes")
  .parse();
const { tuning = false, time } = program.opts<{ tuning?: boolean; time: boolean }>();
const { WORDBIN_DATA } = process.env;
const folder = program.args[0] ?? (WORDBIN_DATA && join(WORDBIN_DATA, "corpora", "languages"));
if (folder && !existsSync(folder)) program.error(`There is no folder ${folder}.`);

function sentencesOf(code: string): string[] {
  return (folder ? corpusHalf(folder, code, tuning) : undefined) ?? modelWrittenSentences(code);
}

function runsOf(code: string): string[] {
  return runsOfWords(sentencesOf(code), code);
}

console.log(
  folder
    ? `Sentences are the ${tuning ? "tuning" : "held-out"} half of ${folder}, or model-written where it has none.\n`
    : "Sentences are model-written.\n",
);
printNamed("Sentences", sentencesOf, SLOT_BYTES);
printNamed("Runs of one to three words from those sentences", runsOf, NARROW_BYTES);
printNamed("Model-written names", modelWrittenNames, NARROW_BYTES);
printCatchAll(sentencesOf);
printDeclaration();
if (time) {
  await printTime(
    "Sentences",
    [...NAMED, ...OTHERS].flatMap(([, code]) => sentencesOf(code)),
  );
  await printTime(
    "Runs of words",
    NAMED.flatMap(([, code]) => runsOf(code)),
  );
}
