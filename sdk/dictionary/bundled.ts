import type { PackedDictionary } from "../codec/dictionary.js";

/** A packed dictionary that comes with the package, and is loaded only when it is needed. */
export interface Bundled {
  readonly name: string;
  readonly header: number;
  load(): Promise<PackedDictionary>;
}

/**
 * English, BIP-39, and then the languages by header. For bundlers, each path is written out, and
 * the list holds only literals: otherwise an app that never reads it would still get every dictionary.
 */
export const BUNDLED: readonly Bundled[] = [
  { name: "english", header: 0x96, load: async () => (await import("./english.js")).english },
  { name: "bip39", header: 0x95, load: async () => (await import("./bip39.js")).bip39 },
  {
    name: "chinese",
    header: 0x81,
    load: async () => (await import("./languages/chinese.js")).chinese,
  },
  {
    name: "japanese",
    header: 0x82,
    load: async () => (await import("./languages/japanese.js")).japanese,
  },
  {
    name: "korean",
    header: 0x83,
    load: async () => (await import("./languages/korean.js")).korean,
  },
  {
    name: "russian",
    header: 0x84,
    load: async () => (await import("./languages/russian.js")).russian,
  },
  {
    name: "arabic",
    header: 0x85,
    load: async () => (await import("./languages/arabic.js")).arabic,
  },
  { name: "thai", header: 0x86, load: async () => (await import("./languages/thai.js")).thai },
  { name: "hindi", header: 0x87, load: async () => (await import("./languages/hindi.js")).hindi },
  {
    name: "spanish",
    header: 0x88,
    load: async () => (await import("./languages/spanish.js")).spanish,
  },
  {
    name: "portuguese",
    header: 0x89,
    load: async () => (await import("./languages/portuguese.js")).portuguese,
  },
  {
    name: "french",
    header: 0x8a,
    load: async () => (await import("./languages/french.js")).french,
  },
  {
    name: "german",
    header: 0x8b,
    load: async () => (await import("./languages/german.js")).german,
  },
  {
    name: "turkish",
    header: 0x8c,
    load: async () => (await import("./languages/turkish.js")).turkish,
  },
  {
    name: "vietnamese",
    header: 0x8d,
    load: async () => (await import("./languages/vietnamese.js")).vietnamese,
  },
  {
    name: "indonesian",
    header: 0x8e,
    load: async () => (await import("./languages/indonesian.js")).indonesian,
  },
  {
    name: "alphabets",
    header: 0x8f,
    load: async () => (await import("./languages/alphabets.js")).alphabets,
  },
];

/** The one whose payloads start with this byte. */
export function bundledByHeader(byte: number): Bundled | undefined {
  return BUNDLED.find(({ header }) => header === byte);
}
