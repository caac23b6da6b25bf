// What a release's own SDK writes, as its users may have stored it.
import { readFileSync } from "node:fs";
import type * as Evm from "../../sdk/evm/index.js";
import type * as Sdk from "../../sdk/index.js";
import { entriesOf, load } from "./checkout.js";

type Release = typeof Sdk & typeof Evm;
type Dictionaries = Record<string, Sdk.Dictionary>;

const TEXTS = JSON.parse(readFileSync(new URL("texts.json", import.meta.url), "utf8")) as string[];
/** Witnesses are large, so only a few are kept for each dictionary. */
const PROVEN = 2;

export async function writtenBy(checkout: string): Promise<Record<string, object>> {
  const release: Release = {
    ...(await load<typeof Sdk>(checkout, "index")),
    ...(await load<typeof Evm>(checkout, "evm")),
  };
  const files: Dictionaries = {
    trained: await release.trainDictionary(TEXTS.slice(0, 12), { size: 400 }),
    custom: await release.buildDictionary(TEXTS.join(" ").split(/\s+/).slice(0, 60), {
      version: 9,
    }),
  };
  const bundled = await bundledWith(checkout, release);

  const written: Record<string, object> = {};
  for (const [name, dictionary] of Object.entries({ ...bundled, ...files })) {
    // A language is tried on the texts that it shortens, and on a few others.
    const texts = name.startsWith("languages/")
      ? TEXTS.filter((text, at) => at < PROVEN || shortens(release, dictionary, text))
      : TEXTS;
    written[name] = {
      file: name in files ? JSON.stringify(dictionary) : undefined,
      root: release.dictionaryRoot(dictionary),
      payloads: await Promise.all(
        texts.map((text, at) => formsOf(release, dictionary, text, at < PROVEN)),
      ),
      records: "encodeRecord" in release ? recordsOf(release, dictionary, texts) : [],
    };
  }
  return written;
}

/** By the names of their entries; classic v1 has none. */
async function bundledWith(checkout: string, release: Release): Promise<Dictionaries> {
  const bundled: Dictionaries = { v1: await release.loadDictionaryByVersion(1) };
  for (const entry of entriesOf(checkout)) {
    const exported = (await load<Dictionaries>(checkout, entry))[entry.replace("languages/", "")];
    if (exported && "pieces" in exported) bundled[entry] = exported;
  }
  return bundled;
}

function shortens(release: Release, dictionary: Sdk.Dictionary, text: string): boolean {
  return (
    /[^\0-\x7f]/.test(text) &&
    release.encode(dictionary, text).length < 0.6 * Buffer.byteLength(text)
  );
}

async function formsOf(
  release: Release,
  dictionary: Sdk.Dictionary,
  text: string,
  isProven: boolean,
): Promise<object> {
  const result = await new release.WordBin(dictionary).encode(text);
  const fitsNarrow = "fitsNarrowLabel" in release && release.fitsNarrowLabel(result.encoded);
  return {
    text,
    hex: result.hexPayload,
    base58: result.base58Payload,
    base64: result.base64Payload,
    bin21: result.bin21Payload,
    label: release.labelOf(result.encoded),
    narrowLabel: fitsNarrow ? release.toNarrowLabel(result.encoded) : undefined,
    witness: isProven ? release.buildWitness(dictionary, result.encoded) : undefined,
  };
}

function recordsOf(release: Release, dictionary: Sdk.Dictionary, texts: string[]): object[] {
  return [[], texts.slice(0, 1), ["", ...texts.slice(-4)]].map((fields) => ({
    texts: fields,
    hex: release.toHex(release.encodeRecord(dictionary, fields)),
  }));
}
