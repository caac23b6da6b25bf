import { join } from "node:path";
import { Command } from "commander";
import { headerOf, type PackedDictionary } from "../../codec/dictionary.js";
import { MAX_PIECES, REQUIRED_COUNT } from "../../codec/packed/piece.js";
import { encode } from "../../codec/payload.js";
import { checkDistinctHeaders } from "../../dictionary/headers.js";
import { DATA_FOLDER, findInstalled } from "../../dictionary/installed.js";
import type { TrainOptions } from "../../dictionary/train/options.js";
import type { Counted } from "../../dictionary/train/sample.js";
import { dictionaryRoot } from "../../evm/commitment/commitment.js";
import { listSource } from "../input/download.js";
import type { ListFlags } from "../input/entries.js";
import { installDictionary } from "../install.js";
import { encodingOption, normalizeOption, wholeNumber } from "../options.js";
import { counted, note, progressReporter } from "../output.js";
import { withTableOptions } from "../tables/options.js";

interface TrainCommandOptions extends TrainOptions, ListFlags {
  out?: string;
}

export function trainCommand(): Command {
  const command = new Command("train")
    .description("train a packed dictionary on your own labels or words")
    .argument(
      "<samples...>",
      "lists, tables or metadata folders, as paths or URLs; - is standard input",
    )
    .option(
      "-o, --out <file>",
      `where to save it (default: in ./${DATA_FOLDER}, where decode finds it)`,
    )
    .option(
      "--size <pieces>",
      "the most pieces to keep, from 261 to 65536 (default: 8192)",
      wholeNumber(REQUIRED_COUNT, MAX_PIECES),
    )
    .option(
      "--tag <byte>",
      "the second header byte, as 42 or 0x2a (default: from the dictionary's hash)",
      wholeNumber(0, 0xff),
    )
    .option("--description <text>", "a note kept in the file")
    .addOption(normalizeOption())
    .addOption(encodingOption());
  return withTableOptions(command).action(run);
}

async function run(samples: string[], options: TrainCommandOptions): Promise<void> {
  const { out, encoding, size, tag, description } = options;
  const [{ countEntries }, { learnDictionary }] = await Promise.all([
    import("../input/entries.js"),
    import("../../dictionary/train/choose.js"),
  ]);
  let lines: Counted[] = [];
  for (const sample of samples) {
    lines = [...lines, ...(await countEntries(listSource(sample, encoding), options))];
  }
  const onProgress = progressReporter("Training");
  const dictionary = await learnDictionary(lines, { size, tag, description, onProgress });

  const sumOf = (size: (line: string) => number): number =>
    lines.reduce((sum, [line, count]) => sum + count * size(line), 0);
  const total = sumOf(() => 1);
  const meanOf = (size: (line: string) => number): string => (sumOf(size) / total).toFixed(1);
  note(
    `On its own ${counted(total, "text")}: ${meanOf((line) => Buffer.byteLength(line))} bytes a text ` +
      `become ${meanOf((line) => encode(dictionary, line).length)}. New text will take more.`,
  );
  note(`Header ${dictionary.header}, root ${dictionaryRoot(dictionary)}`);
  await installDictionary(out ?? (await installedPathOf(dictionary)), dictionary);
}

async function installedPathOf(dictionary: PackedDictionary): Promise<string> {
  const installed = await findInstalled(headerOf(dictionary));
  if (installed) checkDistinctHeaders([installed, dictionary]);
  return join(DATA_FOLDER, `dict-${dictionary.header}.json`);
}
