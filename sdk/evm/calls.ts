import { InvalidTextError } from "../codec/errors.js";
import { type BytesLike, decodeBytes, encode, textToBytes, toPayload } from "../codec/payload.js";
import { decodeRecord } from "../codec/record/record.js";
import { calldataOf } from "./abi.js";
import { type AddressLike, addressOf } from "./address.js";
import { chosenFor, type Dictionaries, isList, type Texts } from "./choice.js";
import { dictionaryRoot } from "./commitment/commitment.js";
import { buildWitness } from "./commitment/witness.js";
import { storeAbi, verifierAbi } from "./generated/abis.js";
import { type Hex, toHex } from "./hex.js";
import { fitsLabel, toLabel } from "./label.js";
import {
  encodeForChain,
  encodeRecordForChain,
  refuseSeedPhrase,
  type SeedPhraseOptions,
} from "./seed-phrase.js";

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
 * Emits a text or a record without proof, in the cheapest way that holds it.
 *
 * @example
 * await client.sendTransaction(emitCall(VERIFIER_ADDRESS, english, "Golden Dragon"));
 * @throws {SeedPhraseError} for a seed phrase, unless `allowSeedPhrase` is set.
 */
export function emitCall(
  verifier: AddressLike,
  dictionary: Dictionaries,
  text: Texts,
  options: SeedPhraseOptions = {},
): Call {
  const chosen = chosenFor(dictionary, text);
  const payload = isList(text)
    ? encodeRecordForChain(chosen, text, options)
    : encodeForChain(chosen, text, options);
  const root = dictionaryRoot(chosen);
  const data = fitsLabel(payload)
    ? calldataOf(verifierAbi, "emitLabel", [root, toLabel(payload)])
    : calldataOf(verifierAbi, "emitPayload", [root, payload]);
  return { to: addressOf(verifier), data };
}

/** Proves that a payload says a text, and emits `TextVerified`. Guarded as {@link emitCall} is. */
export function verifyAndEmitCall(
  verifier: AddressLike,
  dictionary: Dictionaries,
  text: string,
  options: ClaimOptions = {},
): Call {
  const claim = provenClaimOf(dictionary, oneText(text), options);
  return { to: addressOf(verifier), data: calldataOf(verifierAbi, "verifyAndEmit", claim) };
}

/**
 * The same through a store that holds the dictionary. It needs no witness, and so costs less.
 *
 * @example
 * await client.sendTransaction(storeVerifyAndEmitCall(STORE_ADDRESS, english, "Golden Dragon"));
 */
export function storeVerifyAndEmitCall(
  store: AddressLike,
  dictionary: Dictionaries,
  text: string,
  options: ClaimOptions = {},
): Call {
  const claim = claimOf(dictionary, oneText(text), options);
  return { to: addressOf(store), data: calldataOf(storeAbi, "verifyAndEmit", claim) };
}

/** The `verify` or `verifyRecord` view, for `eth_call`. Guarded as {@link emitCall} is. */
export function verifyCall(
  verifier: AddressLike,
  dictionary: Dictionaries,
  text: Texts,
  options: ClaimOptions = {},
): Call {
  const claim = provenClaimOf(dictionary, text, options);
  return { to: addressOf(verifier), data: calldataOf(verifierAbi, viewFor(text), claim) };
}

export function storeVerifyCall(
  store: AddressLike,
  dictionary: Dictionaries,
  text: Texts,
  options: ClaimOptions,
): Call {
  const claim = claimOf(dictionary, text, options);
  return { to: addressOf(store), data: calldataOf(storeAbi, viewFor(text), claim) };
}

type Claim = [root: Hex, payload: Hex, text: Texts];

function claimOf(given: Dictionaries, text: Texts, options: ClaimOptions): Claim {
  const dictionary = chosenFor(given, text, options.payload);
  let payload: Uint8Array;
  if (isList(text)) {
    const record = encodeRecordForChain(dictionary, text, options);
    payload = toPayload(options.payload ?? record);
    refuseSeedPhrase(decodeRecord(dictionary, payload), options);
  } else {
    refuseSeedPhrase(textToBytes(text), options);
    payload = toPayload(options.payload ?? encode(dictionary, text));
    refuseSeedPhrase(decodeBytes(dictionary, payload), options);
  }
  return [dictionaryRoot(dictionary), toHex(payload), text];
}

function provenClaimOf(
  dictionary: Dictionaries,
  text: Texts,
  options: ClaimOptions,
): [...Claim, witness: Hex] {
  const chosen = chosenFor(dictionary, text, options.payload);
  const claim = claimOf(chosen, text, options);
  return [...claim, buildWitness(chosen, claim[1])];
}

function viewFor(text: Texts): "verify" | "verifyRecord" {
  return isList(text) ? "verifyRecord" : "verify";
}

function oneText(text: Texts): string {
  if (!isList(text)) return text;
  throw new InvalidTextError(
    "Only one text can be emitted as verified. Emit a record without proof.",
  );
}
