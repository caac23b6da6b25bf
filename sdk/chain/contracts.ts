import { Contract, type ContractRunner, type Signer, type TransactionReceipt } from "ethers";
import type { Dictionary } from "../codec/dictionary.js";
import { type AddressLike, addressOf } from "../evm/address.js";
import { claimOf, type ClaimOptions, emitCall, verifyAndEmitCall } from "../evm/calls.js";
import { explained } from "../evm/errors.js";
import { storeAbi, verifierAbi } from "../evm/generated/abis.js";
import { storeBytecode, verifierBytecode } from "../evm/generated/bytecode.js";
import type { WordBinStore } from "./generated/WordBinStore.js";
import type { WordBinVerifier } from "./generated/WordBinVerifier.js";
import type { SeedPhraseOptions } from "../evm/seed-phrase.js";
import { checkDeployed, sendAndWait, signerOf } from "./send.js";

export interface Deployment {
  verifier: WordBinVerifier;
  store: WordBinStore;
}

export interface EmitOptions extends SeedPhraseOptions {
  /** Prove the text on-chain and emit `TextVerified`. It costs several times as much. */
  verified?: boolean;
}

/**
 * Deploys a verifier and a store, and waits for both. For the same addresses on every chain, use
 * the Ignition module instead.
 *
 * @example
 * const { verifier, store } = await deploy(signer);
 */
export async function deploy(signer: Signer): Promise<Deployment> {
  const create = async (doing: string, data: string): Promise<string> =>
    (await explained(doing, sendAndWait(signerOf(signer), { data }))).contractAddress as string;
  const verifier = await create("Deploying the verifier", verifierBytecode);
  // If this fails, its message keeps the address that has been paid for.
  const store = await create(
    `The verifier is at ${verifier}, but deploying the store`,
    storeBytecode,
  );
  return { verifier: verifierAt(verifier, signer), store: storeAt(store, signer) };
}

/** A typed ethers contract for a verifier that is already deployed. */
export function verifierAt(address: AddressLike, runner: ContractRunner): WordBinVerifier {
  return new Contract(addressOf(address), verifierAbi, runner) as unknown as WordBinVerifier;
}

/** A typed ethers contract for a store that is already deployed. */
export function storeAt(address: AddressLike, runner: ContractRunner): WordBinStore {
  return new Contract(addressOf(address), storeAbi, runner) as unknown as WordBinStore;
}

/**
 * Emits a text through the verifier's signer, and waits until it is mined.
 *
 * @example
 * await emitText(verifier, english, "Golden Dragon", { verified: true });
 * @throws {SeedPhraseError | ContractError | ChainError}
 */
export async function emitText(
  verifier: WordBinVerifier,
  dictionary: Dictionary,
  text: string,
  options: EmitOptions = {},
): Promise<TransactionReceipt> {
  const call = (options.verified ? verifyAndEmitCall : emitCall)(
    verifier,
    dictionary,
    text,
    options,
  );
  const signer = signerOf(verifier.runner);
  await explained("Emitting", checkDeployed(verifier));
  return explained("Emitting", sendAndWait(signer, call));
}

/**
 * Asks the verifier whether a payload says a text. It builds the witness and sends no transaction.
 *
 * @example
 * await verifyText(verifier, english, "Golden Dragon", { payload }); // true
 * @throws {SeedPhraseError | ContractError | ChainError}
 */
export async function verifyText(
  verifier: WordBinVerifier,
  dictionary: Dictionary,
  text: string,
  options: ClaimOptions = {},
): Promise<boolean> {
  const claim = claimOf(dictionary, text, options);
  await explained("Verifying", checkDeployed(verifier));
  return explained("Verifying", verifier.verify(...claim));
}
