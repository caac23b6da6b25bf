import { wordlist } from "@scure/bip39/wordlists/english.js";
import type { PackedDictionary } from "../codec/dictionary.js";
import { Header } from "../codec/header.js";
import { Kind, requiredPieces } from "../codec/packed/piece.js";
import { buildPacked } from "./build-packed.js";

const WORD_BITS = 11;

/** This word gives up half of its code space to the 261 required pieces. */
const SHARING_WORD = "zebra";

/** With this many required pieces at 20 bits and the rest at 21, they fill that half exactly. */
const SHORTER_REQUIRED = 251;

/**
 * The 2,048 English BIP-39 words at 11 bits each: 18 bytes for 12 words, 35 for 24.
 *
 * @example
 * encode(bip39, "stock ridge avoid school");
 */
export const bip39: PackedDictionary = buildPacked(
  [
    ...wordlist.map((text) => ({
      kind: Kind.Word,
      text,
      bits: text === SHARING_WORD ? WORD_BITS + 1 : WORD_BITS,
    })),
    ...requiredPieces().map((piece, at) => ({ ...piece, bits: at < SHORTER_REQUIRED ? 20 : 21 })),
  ],
  { header: Header.Bip39, description: "BIP-39 English words, packed" },
);
