import { validateMnemonic } from "@scure/bip39";
import { wordlist } from "@scure/bip39/wordlists/english.js";
import { approximateText, isBytes } from "../codec/bytes.js";
import type { Dictionary } from "../codec/dictionary.js";
import { WordBinError } from "../codec/errors.js";
import { encode } from "../codec/payload.js";
import { encodeRecord } from "../codec/record/record.js";
import { type Hex, toHex } from "./hex.js";

export interface SeedPhraseOptions {
  /** Send the text even if it holds a BIP-39 phrase with a valid checksum. */
  allowSeedPhrase?: boolean;
}

/** The text could be a wallet's seed phrase, and was not sent. */
export class SeedPhraseError extends WordBinError {
  override name: string = "SeedPhraseError";

  constructor() {
    super(
      "Refused: the text holds a BIP-39 phrase with a valid checksum. Encoding is not encryption, " +
        "so a node would learn it. If it guards no funds, set allowSeedPhrase.",
    );
  }
}

const PHRASE_LENGTHS = [12, 15, 18, 21, 24];
const BIP39_WORDS = /* @__PURE__ */ new Set(wordlist);

/**
 * Whether a text holds an English BIP-39 phrase with a valid checksum, in any case, with any
 * separators or numbering, alone or among other words.
 */
export function containsSeedPhrase(text: string): boolean {
  const words =
    text
      .normalize("NFKD")
      .toLowerCase()
      .match(/[a-z]+/g) ?? [];
  const isListed = (word: string): boolean => BIP39_WORDS.has(word);
  const isPhrase = (run: string[]): boolean =>
    run.every(isListed) && validateMnemonic(run.join(" "), wordlist);

  // One run of 12 in 16 passes by chance, so most longer phrases hide one. A bare line of a
  // phrase's length is therefore judged whole, or as two phrases, unless it says what it is.
  const isBare = /^[a-z ]*$/i.test(text.trim()) && !/\b(seed|phrase|secret)\b/i.test(text);
  if (isBare && PHRASE_LENGTHS.includes(words.length) && words.every(isListed)) {
    return isPhrase(words) || (isPhrase(words.slice(0, 12)) && isPhrase(words.slice(12)));
  }
  return words.some((_, at) =>
    PHRASE_LENGTHS.some(
      (length) => at + length <= words.length && isPhrase(words.slice(at, at + length)),
    ),
  );
}

/**
 * Encodes a text that is about to go to a contract of your own, and refuses a seed phrase.
 *
 * @example
 * await nft.mint(encodeForChain(english, name), []);
 * @throws {SeedPhraseError} unless `allowSeedPhrase` is set.
 */
export function encodeForChain(
  dictionary: Dictionary,
  text: string,
  options: SeedPhraseOptions = {},
): Hex {
  const payload = encode(dictionary, text);
  refuseSeedPhrase(text, options);
  return toHex(payload);
}

/**
 * The same for a record. A phrase is refused even if it is spread over the fields.
 *
 * @example
 * await nft.mintRecord(encodeForChain(english, name), encodeRecordForChain(english, values));
 * @throws {SeedPhraseError} unless `allowSeedPhrase` is set.
 */
export function encodeRecordForChain(
  dictionary: Dictionary,
  texts: readonly string[],
  options: SeedPhraseOptions = {},
): Hex {
  const record = encodeRecord(dictionary, texts);
  refuseSeedPhrase(texts, options);
  return toHex(record);
}

/** Takes a text, its bytes, or the fields of a record. */
export function refuseSeedPhrase(
  text: string | Uint8Array | readonly string[],
  { allowSeedPhrase }: SeedPhraseOptions,
): void {
  if (allowSeedPhrase === true) return;
  const texts =
    typeof text === "string"
      ? [text]
      : isBytes(text)
        ? [approximateText(text)]
        : [...text, text.join(" ")];
  if (texts.some(containsSeedPhrase)) throw new SeedPhraseError();
}
