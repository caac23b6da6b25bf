import { keccak_256 } from "@noble/hashes/sha3.js";
import { textToBytes } from "../codec/payload.js";
import type { Dictionaries } from "./choice.js";
import { type Hex, toHex } from "./hex.js";
import { labelOf } from "./label.js";
import { encodeForChain, type SeedPhraseOptions } from "./seed-phrase.js";

/** The keccak-256 hash of a text, under which `TextVerified` is indexed. */
export function textHash(text: string): Hex {
  return toHex(keccak_256(textToBytes(text)));
}

/**
 * The topic under which an indexed `Label` of this text is found.
 *
 * @example
 * client.getContractEvents({ abi: verifierAbi, args: { label: labelTopic(english, "gm") } });
 * @throws {SeedPhraseError} for a seed phrase, which the node could read from the topic.
 */
export function labelTopic(
  dictionary: Dictionaries,
  text: string,
  options: SeedPhraseOptions = {},
): Hex {
  return labelOf(encodeForChain(dictionary, text, options));
}
