import type { Provider, TransactionReceipt } from "ethers";
import type { Dictionaries, Texts } from "../evm/choice.js";
import {
  type EmitOptions,
  emitWith,
  type VerifyOptions,
  verifyText as verifyThrough,
} from "../evm/texts.js";
import type { AnyStore, AnyVerifier } from "./contracts.js";
import { clientOf } from "./provider.js";
import { senderOf, wrapReceipt } from "./signer.js";

type Either = AnyVerifier | AnyStore;

/**
 * Emits a text or a record through the contract's signer, and waits until it is mined. A store
 * proves the text, with no witness.
 *
 * @example
 * await emitText(verifier, english, "Golden Dragon");
 * await emitText(store, english, "Golden Dragon"); // TextVerified
 * @throws {SeedPhraseError | ContractError | ChainError}
 */
export async function emitText(
  contract: Either,
  dictionary: Dictionaries,
  text: Texts,
  options: EmitOptions = {},
): Promise<TransactionReceipt> {
  const sender = senderOf(contract.runner, options);
  const receipt = await emitWith(sender, dictionary, text, { ...options, ...routeOf(contract) });
  return wrapReceipt(sender.node, contract.runner?.provider as Provider, receipt);
}

/**
 * Asks the verifier or a store whether a payload says a text. It sends no transaction.
 *
 * @example
 * await verifyText(verifier, english, "Golden Dragon", { payload }); // true
 * @throws {SeedPhraseError | ContractError | ChainError}
 */
export async function verifyText(
  contract: Either,
  dictionary: Dictionaries,
  text: Texts,
  options: VerifyOptions = {},
): Promise<boolean> {
  const client = clientOf(contract.runner);
  return verifyThrough(client, dictionary, text, { ...options, ...routeOf(contract) });
}

function routeOf(contract: Either): { store: Either } | { verifier: Either } {
  return "publishPage" in contract ? { store: contract } : { verifier: contract };
}
