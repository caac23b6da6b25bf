import { existsSync } from "node:fs";
import { InvalidArgumentError, Option } from "commander";
import type { Dictionary } from "../codec/dictionary.js";
import { bip39 } from "../dictionary/bip39.js";
import { loadDictionary } from "../dictionary/files.js";
import { loadDictionaryByVersion } from "../dictionary/installed.js";
import { STRING_FORMATS } from "../wordbin/forms.js";
import { CliError } from "./errors.js";
import { ENCODINGS } from "./encodings.js";

export function dictOption(): Option {
  return new Option("-d, --dict <name>", "english, bip39, a classic version (v1, v2…) or a file");
}

export function encodingOption(): Option {
  const option = new Option(
    "--encoding <name>",
    "of a file with no byte-order mark (default: utf-8)",
  ).choices(ENCODINGS);
  const check = option.parseArg;
  return option.argParser((name) => check?.(name.toLowerCase(), undefined));
}

export function payloadFormatOption(): Option {
  return new Option("--format <form>", "the payload's form (default: detected)").choices(
    STRING_FORMATS,
  );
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
  if (name === "english") return (await import("../dictionary/english.js")).english;
  if (name === "bip39") return bip39;
  const version = /^v?(\d+)$/.exec(name)?.[1];
  if (version) return loadDictionaryByVersion(Number(version));
  if (existsSync(name)) return loadDictionary(name);
  throw new CliError(`No dictionary "${name}": expected english, bip39, v1, v2… or a file.`);
}
