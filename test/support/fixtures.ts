import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bip39 } from "../../sdk/dictionary/bip39.js";
import { classicV1 } from "../../sdk/dictionary/classic-v1.js";
import { english } from "../../sdk/dictionary/english.js";
import { buildDictionary, parseDictionary } from "../../sdk/index.js";

export const ROOT = join(import.meta.dirname, "../..");

/** `npm run fuzz` raises the count. Each kind of case takes a share of it. */
export const FUZZ_CASES = Number(process.env.FUZZ_CASES ?? 800);
export const FUZZ_SEED = Number(process.env.FUZZ_SEED ?? 1);

export const hex = (bytes) => Buffer.from(bytes).toString("hex");
export const bytesOf = (digits) => new Uint8Array(Buffer.from(digits.replace(/^0x/, ""), "hex"));

export function vectorFile(name) {
  return JSON.parse(readFileSync(join(ROOT, "test/vectors", `${name}.json`), "utf8"));
}

export const vectors = vectorFile("payloads");

/** One of each kind, by the names that the vectors use. */
export const dictionaries = {
  english,
  bip39,
  v1: classicV1(),
  trained: parseDictionary(vectors.files.trained),
  custom: parseDictionary(vectors.files.custom),
};

/** The first test vector of BIP-39. */
export const SEED_PHRASE = `${"abandon ".repeat(11)}about`;

/** The path of a file in the folder of corpora and word lists; skips the test without one. */
export function dataPath(test, name) {
  if (!process.env.WORDBIN_DATA) test.skip();
  return join(process.env.WORDBIN_DATA, name);
}

export function dataLines(test, name) {
  return readFileSync(dataPath(test, name), "utf8").split("\n").filter(Boolean);
}

let v2;
export function classicV2(test) {
  const words = dataLines(test, "wordlists/dwyl-words.txt");
  return (v2 ??= buildDictionary(words, { version: 2 }));
}

export async function rejectionOf(promise) {
  try {
    await promise;
  } catch (error) {
    return error;
  }
  throw new Error("Expected a rejection.");
}
