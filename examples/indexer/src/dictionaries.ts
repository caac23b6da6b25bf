import { type Dictionary, loadDictionary, loadDictionaryByVersion } from "wordbin";
import { bip39 } from "wordbin/bip39";
import { english } from "wordbin/english";
import { languages } from "wordbin/languages";

const files = process.env.WORDBIN_DICTIONARIES?.split(",").filter(Boolean) ?? [];

export const bundled: Dictionary[] = [english, ...languages, bip39];

/** Those whose headers may clash with one another's, so that only a root tells them apart. */
export const others: Dictionary[] = [
  await loadDictionaryByVersion(1),
  ...(await Promise.all(files.map((file) => loadDictionary(file.trim())))),
];
