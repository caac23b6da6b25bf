// npm run bench:size [-- files… --chart size.svg]
import { writeFile } from "node:fs/promises";
import { parse } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { CliError, fileError } from "../../sdk/cli/errors.js";
import { readLines } from "../../sdk/cli/input/text-file.js";
import { WordBinError } from "../../sdk/codec/errors.js";
import { MAX_TEXT_BYTES } from "../../sdk/codec/limits.js";
import { english } from "../../sdk/dictionary/english.js";
import { trainDictionary } from "../../sdk/dictionary/train/train.js";
import { sizeChart } from "./chart.js";
import { geometricMean, measure, type Measurement } from "./measure.js";
import { brotli, cl100k, smaz, unishox2, utf8, wordBin } from "./peers.js";
import { printTable } from "./table.js";
import { hasZstd, measureZstd } from "./zstd.js";

interface Corpus {
  readonly name: string;
  readonly lines: readonly string[];
}

const SAMPLE = fileURLToPath(new URL("sample.txt", import.meta.url));

/** The most that one storage slot holds beside a length. */
const SLOT_BYTES = 31;

const wordBinEnglish = wordBin("WordBin", english);

async function readCorpus(path: string): Promise<Corpus> {
  const lines = await readLines(path);
  if (lines.length === 0) throw new CliError(`${path} has no text.`);
  if (lines.some((line) => Buffer.byteLength(line) > MAX_TEXT_BYTES)) {
    throw new CliError(`${path} has a line over the limit of ${MAX_TEXT_BYTES} bytes.`);
  }
  return { name: parse(path).name, lines };
}

async function benchEnglish(corpora: readonly Corpus[], chartPath?: string): Promise<void> {
  const codecs = [utf8, brotli, smaz, unishox2, cl100k, wordBinEnglish];
  const results = corpora.map(({ name, lines }) => {
    const bars = codecs.map((codec) => measure(codec, lines));
    const [plain, , , rival, , ours] = bars;
    const ratio = ours.mean / rival.mean;
    const row = [
      name,
      `${lines.length}`,
      ...bars.map(meanOf),
      ratio.toFixed(3),
      fitting(plain, ours),
    ];
    return { name, bars, ratio, row };
  });

  console.log("Mean bytes a line with the English dictionary, header included:\n");
  printTable(
    ["Text", "Lines", ...codecs.map(({ name }) => name), "÷ Unishox2", "Over 31 B, now fit"],
    results.map(({ row }) => row),
  );
  const overall = geometricMean(results.map(({ ratio }) => ratio));
  console.log(`Geometric mean of WordBin ÷ Unishox2: ${overall.toFixed(3)}`);
  reportRoundTrips(results);

  if (chartPath === undefined) return;
  await writeFile(chartPath, sizeChart(results)).catch((cause: unknown) => {
    throw fileError("write", chartPath, cause);
  });
}

async function benchTrainer(corpora: readonly Corpus[]): Promise<void> {
  const withZstd = hasZstd();
  const results = [];
  for (const { name, lines } of corpora) {
    const training = lines.slice(0, Math.floor(lines.length / 2));
    if (training.length === 0) continue;
    const unseen = lines.slice(training.length);
    const trained = wordBin("WordBin trained", await trainDictionary(training));
    const columns = [
      measure(utf8, unseen),
      measure(unishox2, unseen),
      withZstd ? measureZstd(training, unseen) : undefined,
      measure(wordBinEnglish, unseen),
      measure(trained, unseen),
    ];
    const bars = columns.filter((column) => column !== undefined);
    results.push({ name, bars, row: [name, `${training.length}`, ...columns.map(meanOf)] });
  }
  if (results.length === 0) return;

  console.log("\nMean bytes a line in the second half, with dictionaries trained on the first:\n");
  printTable(
    [
      "Text",
      "Trained on",
      "UTF-8",
      "Unishox2",
      "zstd trained",
      "WordBin English",
      "WordBin trained",
    ],
    results.map(({ row }) => row),
  );
  if (!withZstd) console.log("zstd is skipped: its command-line tool is not on the PATH.");
  else if (results.some(({ bars }) => bars.every(({ codec }) => codec !== "zstd"))) {
    console.log("zstd is skipped where it finds too little text to train on.");
  }
  reportRoundTrips(results);
}

function meanOf(measurement?: Measurement): string {
  return measurement?.mean.toFixed(1) ?? "–";
}

/** Of the lines too long for a storage slot, the share whose payload fits one. */
function fitting(plain: Measurement, packed: Measurement): string {
  const long = packed.sizes.filter((_, at) => plain.sizes[at] > SLOT_BYTES);
  if (long.length === 0) return "–";
  const fit = long.filter((size) => size <= SLOT_BYTES).length;
  // Rounded down, so that 100% means all.
  return `${Math.floor((100 * fit) / long.length)}% of ${long.length}`;
}

/** A peer's failure is reported; WordBin's also fails the run. */
function reportRoundTrips(
  results: readonly { name: string; bars: readonly Measurement[] }[],
): void {
  const failed = results.flatMap(({ name, bars }) =>
    bars.filter(({ failures }) => failures > 0).map((bar) => ({ name, ...bar })),
  );
  for (const { name, codec, failures, sizes } of failed) {
    console.log(
      `${codec} fails the round trip on ${failures} of ${sizes.length} lines of ${name}.`,
    );
    if (codec.startsWith(wordBinEnglish.name)) process.exitCode = 1;
  }
  console.log(`Every ${failed.length > 0 ? "other " : ""}round trip is exact.`);
}

const program = new Command("npm run bench:size --")
  .description("Compares WordBin's payload sizes with those of other short-text codecs.")
  .argument("[files...]", "UTF-8 files with one text a line (default: a small built-in sample)")
  .option("--chart <file.svg>", "also draw the first table as a chart")
  .parse();

try {
  const corpora: Corpus[] = [];
  for (const path of program.args.length > 0 ? program.args : [SAMPLE]) {
    corpora.push(await readCorpus(path));
  }
  await benchEnglish(corpora, program.opts<{ chart?: string }>().chart);
  await benchTrainer(corpora);
} catch (error) {
  if (!(error instanceof WordBinError)) throw error;
  program.error(error.message);
}
