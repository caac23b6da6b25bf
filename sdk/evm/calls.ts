import { encodeData, fromAbi } from "ox/AbiFunction";
import type { Dictionary } from "../codec/dictionary.js";
import { type BytesLike, decodeBytes, encode, textToBytes, toPayload } from "../codec/payload.js";
import { type AddressLike, addressOf } from "./address.js";
import { dictionaryRoot } from "./commitment/commitment.js";
import { buildWitness } from "./commitment/witness.js";
import { verifierAbi } from "./generated/abis.js";
import { type Hex, toHex } from "./hex.js";
import { fitsLabel, toLabel } from "./label.js";
import { encodeForChain, refuseSeedPhrase, type SeedPhraseOptions } from "./seed-phrase.js";

/** A call that any wallet or library can send. */
export interface Call {
  to: Hex;
  data: Hex;
}

export interface ClaimOptions extends SeedPhraseOptions {
  /** The payload that is claimed to say the text. Defaults to the text's own encoding. */
  payload?: BytesLike;
}

/**
 * Emits a text without proof, in the cheapest way that holds it.
 *
 * @example
 * await signer.sendTransaction(emitCall(verifier, english, "Golden Dragon"));
 * @throws {SeedPhraseError} for a seed phrase, unless `allowSeedPhrase` is set.
 */
export function emitCall(
  verifier: AddressLike,
  dictionary: Dictionary,
  text: string,
  options: SeedPhraseOptions = {},
): Call {
  const payload = encodeForChain(dictionary, text, options);
  const root = dictionaryRoot(dictionary);
  return fitsLabel(payload)
    ? callTo(verifier, "emitLabel", [root, toLabel(payload)])
    : callTo(verifier, "emitPayload", [root, payload]);
}

/** Proves that a payload says a text, and emits `TextVerified`. Guarded as {@link emitCall} is. */
export function verifyAndEmitCall(
  verifier: AddressLike,
  dictionary: Dictionary,
  text: string,
  options: ClaimOptions = {},
): Call {
  return callTo(verifier, "verifyAndEmit", claimOf(dictionary, text, options));
}

/** The `verify` view, for `eth_call`. Guarded as {@link emitCall} is. */
export function verifyCall(
  verifier: AddressLike,
  dictionary: Dictionary,
  text: string,
  options: ClaimOptions = {},
): Call {
  return callTo(verifier, "verify", claimOf(dictionary, text, options));
}

/** The arguments of `verify` and `verifyAndEmit`. */
export function claimOf(
  dictionary: Dictionary,
  text: string,
  options: ClaimOptions,
): [root: Hex, payload: Hex, text: string, witness: Hex] {
  refuseSeedPhrase(textToBytes(text), options);
  const payload = toPayload(options.payload ?? encode(dictionary, text));
  refuseSeedPhrase(decodeBytes(dictionary, payload), options);
  return [dictionaryRoot(dictionary), toHex(payload), text, buildWitness(dictionary, payload)];
}

function callTo(verifier: AddressLike, method: string, args: unknown[]): Call {
  return {
    to: addressOf(verifier),
    data: encodeData(fromAbi(verifierAbi as readonly unknown[], method), args),
  };
}
