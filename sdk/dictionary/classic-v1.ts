import { wordlist } from "@scure/bip39/wordlists/english.js";
import type { ClassicDictionary } from "../codec/dictionary.js";
import { buildClassic } from "./build-classic.js";

let built: ClassicDictionary | undefined;

/** The original package's bundled dictionary, built from the BIP-39 list on first use. */
export function classicV1(): ClassicDictionary {
  return (built ??= buildClassic(wordlist, { version: 1, description: "BIP-39 English words" }));
}
