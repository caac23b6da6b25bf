import { approximateText, isBytes } from "../codec/bytes.js";
import { WordBinError } from "../codec/errors.js";
import { encode } from "../codec/payload.js";
import { encodeRecord } from "../codec/record/record.js";
import { chosenFor, type Dictionaries } from "./choice.js";
import { type Hex, toHex } from "./hex.js";
import { containsSeedPhrase } from "./phrase/detect.js";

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

/**
 * Encodes a text that is about to go to a contract of your own, and refuses a seed phrase.
 *
 * @example
 * await nft.mint(encodeForChain(english, name), []);
 * await nft.mint(encodeForChain([english, japanese], name), []); // whichever is shorter
 * @throws {SeedPhraseError} unless `allowSeedPhrase` is set.
 */
export function encodeForChain(
  dictionary: Dictionaries,
  text: string,
  options: SeedPhraseOptions = {},
): Hex {
  const payload = encode(chosenFor(dictionary, text), text);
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
  dictionary: Dictionaries,
  texts: readonly string[],
  options: SeedPhraseOptions = {},
): Hex {
  const record = encodeRecord(chosenFor(dictionary, texts), texts);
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
