// Emitting, verifying and decoding through any client.
import type { Dictionary } from "../codec/dictionary.js";
import { type BytesLike, decodeBytes, toPayload } from "../codec/payload.js";
import { decodeRecord } from "../codec/record/record.js";
import { booleanOf, calldataOf, stringOf, stringsOf } from "./abi.js";
import { type AddressLike, addressOf } from "./address.js";
import {
  type Call,
  type ClaimOptions,
  emitCall,
  storeVerifyAndEmitCall,
  storeVerifyCall,
  verifyAndEmitCall,
  verifyCall,
} from "./calls.js";
import { type Dictionaries, namedBy, type Texts } from "./choice.js";
import { dictionaryRoot } from "./commitment/commitment.js";
import { using, view } from "./contract.js";
import { ChainError } from "./errors.js";
import { storeAbi } from "./generated/abis.js";
import { STORE_ADDRESS, VERIFIER_ADDRESS } from "./generated/addresses.js";
import { type Hex, toHex } from "./hex.js";
import { type NodeOptions, PatientNode } from "./node/patient-node.js";
import type { RpcProvider } from "./node/rpc.js";
import { refuseSeedPhrase, type SeedPhraseOptions } from "./seed-phrase.js";
import { type RawReceipt, type Receipt, receiptOf } from "./send/receipt.js";
import { Sender, type SendOptions } from "./send/sender.js";
import type { StoreOption } from "./setup/publish.js";

interface Route {
  /** Defaults to `VERIFIER_ADDRESS`. */
  verifier?: AddressLike;
  /** A store that holds the dictionary. It proves the text in the verifier's place, with no witness. */
  store?: AddressLike;
}

export interface EmitOptions extends Route, SeedPhraseOptions, SendOptions {
  /** Prove the text on-chain and emit `TextVerified`. It costs more. A store always proves it. */
  verified?: boolean;
}

export interface VerifyOptions extends Route, ClaimOptions, NodeOptions {}

type DecodeOptions = StoreOption & SeedPhraseOptions & NodeOptions;

/**
 * Emits a text, or a record of texts, and waits until it is mined.
 *
 * @example
 * await emitText(client, english, "Golden Dragon");
 * await emitText(client, english, "Golden Dragon", { store: STORE_ADDRESS }); // TextVerified
 * @throws {SeedPhraseError | ContractError | ChainError}
 */
export async function emitText(
  client: RpcProvider,
  dictionary: Dictionaries,
  text: Texts,
  options: EmitOptions = {},
): Promise<Receipt> {
  return receiptOf(await emitWith(new Sender(client, options), dictionary, text, options));
}

export function emitWith(
  sender: Sender,
  dictionary: Dictionaries,
  text: Texts,
  options: EmitOptions,
): Promise<RawReceipt> {
  const { verifier = VERIFIER_ADDRESS, store, verified } = options;
  if (store !== undefined && verified === false) {
    throw new ChainError(
      "A store emits only verified text. For unverified text, use the verifier.",
    );
  }
  const call =
    store !== undefined
      ? storeVerifyAndEmitCall(store, dictionary, text as string, options)
      : (verified ? verifyAndEmitCall : emitCall)(verifier, dictionary, text as string, options);
  return using(sender.node, "Emitting", call, () => sender.send(call));
}

/**
 * Asks a contract whether a payload says a text, or a record a list of them. It sends no transaction.
 *
 * @example
 * await verifyText(client, english, "Golden Dragon", { payload }); // true
 * @throws {SeedPhraseError | ContractError | ChainError}
 */
export async function verifyText(
  client: RpcProvider,
  dictionary: Dictionaries,
  text: Texts,
  options: VerifyOptions = {},
): Promise<boolean> {
  const { verifier = VERIFIER_ADDRESS, store } = options;
  const call =
    store !== undefined
      ? storeVerifyCall(store, dictionary, text, options)
      : verifyCall(verifier, dictionary, text, options);
  return read(new PatientNode(client, options), "Verifying", call, booleanOf);
}

/**
 * A payload's text, as a store reads it. Given only a root, it needs no dictionary here, and cannot
 * guard against a seed phrase.
 *
 * @example
 * await decodeOnChain(client, event.root, event.payload); // "Golden Dragon"
 * @throws {ContractError} if the payload is malformed, or needs a page that is not published.
 */
export async function decodeOnChain(
  client: RpcProvider,
  dictionary: Dictionaries | Hex,
  payload: BytesLike,
  options: DecodeOptions = {},
): Promise<string> {
  const bytes = toPayload(payload);
  const named = typeof dictionary === "string" ? dictionary : namedBy(dictionary, bytes);
  if (typeof named !== "string") refuseSeedPhrase(decodeBytes(named, bytes), options);
  const call = decodeCall("decode", named, bytes, options);
  return read(new PatientNode(client, options), "Decoding", call, stringOf);
}

/** The same for a record's texts. */
export async function decodeRecordOnChain(
  client: RpcProvider,
  dictionary: Dictionaries | Hex,
  record: BytesLike,
  options: DecodeOptions = {},
): Promise<string[]> {
  const bytes = toPayload(record);
  const named = typeof dictionary === "string" ? dictionary : namedBy(dictionary, bytes);
  if (typeof named !== "string") refuseSeedPhrase(decodeRecord(named, bytes), options);
  const call = decodeCall("decodeRecord", named, bytes, options);
  return read(new PatientNode(client, options), "Decoding", call, stringsOf);
}

function decodeCall(
  method: "decode" | "decodeRecord",
  dictionary: Dictionary | Hex,
  bytes: Uint8Array,
  { store = STORE_ADDRESS }: StoreOption,
): Call {
  const root = typeof dictionary === "string" ? dictionary : dictionaryRoot(dictionary);
  if (!/^0x[0-9a-f]{64}$/i.test(root))
    throw new ChainError("Expected a root: 0x and 64 hex digits.");
  return { to: addressOf(store), data: calldataOf(storeAbi, method, [root, toHex(bytes)]) };
}

function read<Result>(
  node: PatientNode,
  doing: string,
  call: Call,
  resultOf: (answer: Hex) => Result | undefined,
): Promise<Result> {
  return using(node, doing, call, () => view(node, call, resultOf));
}
