import { createHash } from "node:crypto";
import { join } from "node:path";
import { Command, Option } from "commander";
import type { ClassicDictionary } from "../../codec/dictionary.js";
import { Header } from "../../codec/header.js";
import { buildDictionary, CUSTOM_VERSION } from "../../dictionary/build-classic.js";
import { classicV1 } from "../../dictionary/classic-v1.js";
import { CLASSIC_V2_SHA256, CLASSIC_V2_URL } from "../../dictionary/classic-v2.js";
import { DATA_FOLDER } from "../../dictionary/installed.js";
import { converse } from "../ask.js";
import { CliError, ExitCode } from "../errors.js";
import { listSource } from "../input/download.js";
import type { Encoding } from "../input/encodings.js";
import type { ListFlags } from "../input/entries.js";
import { readList } from "../input/text-file.js";
import { installDictionary } from "../install.js";
import { encodingOption, normalizeOption, wholeNumber } from "../options.js";
import { counted, note } from "../output.js";
import { withTableOptions } from "../tables/options.js";

interface BuildOptions extends ListFlags {
  version?: number;
  all?: boolean;
  custom?: string;
  from?: string;
}

const MENU = `Which dictionary?
  1  v1, the 2,048 BIP-39 words
  2  v2, the 466,550 words of dwyl/english-words (a 5 MB download)
  3  v3, from a word list of your own
  4  v1 and v2
Choose 1 to 4: `;

export function buildCommand(): Command {
  const command = new Command("build")
    .description(`build a classic dictionary into ./${DATA_FOLDER}; with no flag, it asks which`)
    .option(
      "--version <n>",
      "1 or 2, or a custom list's version from 3 to 127",
      wholeNumber(1, Header.LastClassic),
    )
    .addOption(new Option("--all", "versions 1 and 2").conflicts("version"))
    .option("--custom <file or URL>", "from your own list, one word a line, or a table's column")
    .option("--from <file or URL>", "a copy of v2's word list, to build offline")
    .addOption(normalizeOption())
    .addOption(encodingOption());
  return withTableOptions(command).action(run);
}

async function run(given: BuildOptions): Promise<void> {
  const isChosen =
    given.version !== undefined || given.all || given.custom !== undefined || given.from;
  const options = isChosen ? given : { ...given, ...(await askWhich()) };
  const { all, custom, from, encoding } = options;
  const version = options.version ?? (custom === undefined ? 2 : CUSTOM_VERSION);

  if (custom === undefined ? version >= CUSTOM_VERSION : version < CUSTOM_VERSION) {
    throw new CliError(
      "Use --version 1 or 2, or --custom with a version from 3 to 127.",
      ExitCode.Usage,
    );
  }
  if (from !== undefined && !all && version !== 2) {
    throw new CliError(
      "--from is for version 2. For a list of your own, use --custom.",
      ExitCode.Usage,
    );
  }
  if (all || version === 1) await install("bip39", classicV1());
  if (all || version === 2) await install("dwyl", await buildV2(from ?? CLASSIC_V2_URL, encoding));
  if (custom !== undefined) {
    const { readWords } = await import("../input/entries.js");
    const words = await readWords(listSource(custom, encoding), options);
    await install("custom", await build(words, version, "Custom word list"));
  }
}

async function askWhich(): Promise<BuildOptions> {
  const choice = await converse(async (ask): Promise<BuildOptions | undefined> => {
    const answer = await ask(MENU);
    if (answer === "1" || answer === "2") return { version: Number(answer) };
    if (answer === "4" || answer === "all") return { all: true };
    const custom = answer === "3" ? await ask("The word list's file or URL: ") : undefined;
    return custom ? { custom } : undefined;
  });
  if (!choice)
    throw new CliError(
      "Nothing was chosen. Answer 1 to 4, or see wordbin build --help.",
      ExitCode.Usage,
    );
  return choice;
}

async function buildV2(location: string, encoding?: Encoding): Promise<ClassicDictionary> {
  const words = await readList(listSource(location, encoding));
  // The cleaned list is hashed, so a copy with other line ends still passes.
  const hash = createHash("sha256")
    .update(`${words.join("\n")}\n`)
    .digest("hex");
  if (hash !== CLASSIC_V2_SHA256) {
    throw new CliError(
      `${location} is not v2's word list: its SHA-256 is ${hash}, not ${CLASSIC_V2_SHA256}.`,
    );
  }
  return build(words, 2, "dwyl/english-words");
}

function build(words: string[], version: number, description: string): Promise<ClassicDictionary> {
  note(`Building v${version} from ${counted(words.length, "word")}`);
  return buildDictionary(words, { version, description });
}

function install(name: string, dictionary: ClassicDictionary): Promise<void> {
  return installDictionary(
    join(DATA_FOLDER, `dict-v${dictionary.version}-${name}.json`),
    dictionary,
  );
}
