import { existsSync } from "node:fs";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Dictionary } from "../codec/dictionary.js";
import { type Bundled, BUNDLED } from "../dictionary/bundled.js";
import { loadDictionary } from "../dictionary/files.js";
import { loadDictionaryByVersion } from "../dictionary/installed.js";
import type { DecodeOptions } from "../wordbin/detect.js";
import { STRING_FORMATS, type StringFormat } from "../wordbin/forms.js";
import { CliError } from "./errors.js";
import { ENCODINGS } from "./input/encodings.js";
import { statOf } from "./input/text-file.js";

/** Stands for English and every language, of which each text takes the one that suits it best. */
const AUTO: string = "auto";

export function dictOption(takesAuto: boolean = false): Option {
  return new Option(
    "-d, --dict <name>",
    "english, bip39, a language such as japanese, a classic version (v1, v2…) or a file" +
      (takesAuto
        ? "; a list such as english,thai, or auto for every language, takes the best for each text"
        : ""),
  );
}

export function normalizeOption(): Option {
  return new Option("--no-normalize", "keep decomposed text (NFD, NFKD) as it is");
}

export function encodingOption(): Option {
  const option = new Option(
    "--encoding <name>",
    "of a file with no byte-order mark (default: utf-8)",
  ).choices(ENCODINGS);
  const check = option.parseArg;
  return option.argParser((name) => check?.(name.toLowerCase(), undefined));
}

type FormatAlias = "0x" | "base64url" | "label" | "narrow-label";

/** The forms that `encode --format` writes and detection knows by another name. */
const FORMAT_ALIASES: Record<FormatAlias, DecodeOptions> = {
  "0x": { format: "hex" },
  base64url: { format: "base64" },
  label: { format: "hex", label: true },
  "narrow-label": { format: "hex", label: true },
};

export interface FormatFlags {
  format?: StringFormat | FormatAlias;
  label?: boolean;
}

export function decodeOptionsOf({ format, label }: FormatFlags): DecodeOptions {
  if (!isAlias(format)) return { format, label };
  const alias = FORMAT_ALIASES[format];
  return { format: alias.format, label: label ?? alias.label };
}

function isAlias(format?: string): format is FormatAlias {
  return format !== undefined && format in FORMAT_ALIASES;
}

/** The flags that settle what detection would guess. */
export function withFormatOptions(command: Command): Command {
  const format = new Option("--format <form>", "the payload's form (default: detected)");
  return command
    .addOption(format.choices([...STRING_FORMATS, ...Object.keys(FORMAT_ALIASES)]))
    .option("--label", "take the bytes as a label, or a payload and padding (default: detected)")
    .option("--no-label", "take the bytes as a payload");
}

export function wholeNumber(least: number, most: number): (value: string) => number {
  return (value: string): number => {
    const number = /^(\d+|0x[0-9a-f]+)$/i.test(value) ? Number(value) : NaN;
    if (number >= least && number <= most) return number;
    throw new InvalidArgumentError(
      `Expected a whole number from ${least} to ${most}, or hex after 0x.`,
    );
  };
}

export async function dictionaryNamed(name: string = "english"): Promise<Dictionary> {
  const version = /^v?(\d+)$/.exec(name)?.[1];
  if (version) return loadDictionaryByVersion(Number(version));
  const bundled = BUNDLED.find((each) => each.name === name);
  if (bundled && !isOwnFile(name)) return bundled.load();
  if (existsSync(name)) return loadDictionary(name);
  throw new CliError(
    isChoice(name)
      ? `--dict ${name} picks a dictionary for each text. Name one here.`
      : `No dictionary "${name}": expected a file, v1, v2… or one of ` +
          `${BUNDLED.map((each) => each.name).join(", ")}.`,
  );
}

/** The dictionaries to choose among for each text. */
export async function dictionariesNamed(name?: string): Promise<Dictionary[]> {
  const choice = choiceOf(name);
  return choice ? Promise.all(choice.map((each) => each.load())) : [await dictionaryNamed(name)];
}

export function isChoice(name?: string): boolean {
  return choiceOf(name) !== undefined;
}

/** What `auto` stands for, or a list of bundled dictionaries' names. */
function choiceOf(name: string = ""): Bundled[] | undefined {
  if (isOwnFile(name)) return undefined;
  if (name === AUTO) return BUNDLED.filter((each) => each.name !== "bip39");
  const listed = name.split(",").map((part) => BUNDLED.find((each) => each.name === part.trim()));
  return listed.length > 1 && listed.every((each) => each !== undefined) ? listed : undefined;
}

/** A user's dictionary file keeps its name, unless that is `english` or `bip39`. */
function isOwnFile(name: string): boolean {
  if (name === "english" || name === "bip39") return false;
  return statOf(name)?.isFile() ?? false;
}
