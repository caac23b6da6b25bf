import { existsSync } from "node:fs";
import { InvalidArgumentError, Option } from "commander";
import type { Dictionary } from "../codec/dictionary.js";
import { bip39 } from "../dictionary/bip39.js";
import { loadDictionary } from "../dictionary/files.js";
import { loadDictionaryByVersion } from "../dictionary/installed.js";
import { STRING_FORMATS } from "../wordbin/forms.js";
import { CliError } from "./errors.js";
import { ENCODINGS } from "./text-file.js";

export function dictOption(): Option {
  return new Option("-d, --dict <name>", "english, bip39, a classic version (v1, v2…) or a file");
}

export function encodingOption(): Option {
  return new Option(
    "--encoding <name>",
    "of a file with no byte-order mark (default: utf-8)",
  ).choices(ENCODINGS);
}

export function payloadFormatOption(): Option {
  return new Option("--format <form>", "the payload's form (default: detected)").choices(
    STRING_FORMATS,
  );
}

export function wholeNumber(value: string): number {
  if (!/^(\d+|0x[0-9a-f]+)$/i.test(value))
    throw new InvalidArgumentError("Expected a whole number.");
  return Number(value);
}

export async function dictionaryNamed(name: string = "english"): Promise<Dictionary> {
  if (name === "english") return (await import("../dictionary/english.js")).english;
  if (name === "bip39") return bip39;
  const version = /^v?(\d+)$/.exec(name)?.[1];
  if (version) return loadDictionaryByVersion(Number(version));
  if (existsSync(name)) return loadDictionary(name);
  throw new CliError(`No dictionary "${name}": expected english, bip39, v1, v2… or a file.`);
}
