import type { PackedDictionary } from "../codec/dictionary.js";
import { Header } from "../codec/header.js";

/** A packed dictionary that comes with the package, and is loaded only when it is needed. */
export interface Bundled {
  readonly name: string;
  readonly header: number;
  load(): Promise<PackedDictionary>;
}

/** English, BIP-39, and then the languages by header. Each path is written out, for bundlers. */
export const BUNDLED: readonly Bundled[] = [
  bundled("english", Header.English, () => import("./english.js")),
  bundled("bip39", Header.Bip39, () => import("./bip39.js")),
  bundled("chinese", 0x81, () => import("./languages/chinese.js")),
  bundled("japanese", 0x82, () => import("./languages/japanese.js")),
  bundled("korean", 0x83, () => import("./languages/korean.js")),
  bundled("russian", 0x84, () => import("./languages/russian.js")),
  bundled("arabic", 0x85, () => import("./languages/arabic.js")),
  bundled("thai", 0x86, () => import("./languages/thai.js")),
  bundled("hindi", 0x87, () => import("./languages/hindi.js")),
  bundled("spanish", 0x88, () => import("./languages/spanish.js")),
  bundled("portuguese", 0x89, () => import("./languages/portuguese.js")),
  bundled("french", 0x8a, () => import("./languages/french.js")),
  bundled("german", 0x8b, () => import("./languages/german.js")),
  bundled("turkish", 0x8c, () => import("./languages/turkish.js")),
  bundled("vietnamese", 0x8d, () => import("./languages/vietnamese.js")),
  bundled("indonesian", 0x8e, () => import("./languages/indonesian.js")),
  bundled("alphabets", 0x8f, () => import("./languages/alphabets.js")),
];

/** The one whose payloads start with this byte. */
export function bundledByHeader(byte: number): Bundled | undefined {
  return BUNDLED.find(({ header }) => header === byte);
}

function bundled<Name extends string>(
  name: Name,
  header: number,
  importModule: () => Promise<Record<Name, PackedDictionary>>,
): Bundled {
  return { name, header, load: async () => (await importModule())[name] };
}
