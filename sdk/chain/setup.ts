import type { Signer } from "ethers";
import type { Dictionary } from "../codec/dictionary.js";
import type { NodeOptions } from "../evm/node/patient-node.js";
import { isRpcProvider, type RpcProvider } from "../evm/node/rpc.js";
import { Sender, type SendOptions } from "../evm/send/sender.js";
import { deployWith } from "../evm/setup/deploy.js";
import {
  estimatePublishing as estimateThrough,
  type PublishEstimate,
  type PublishOptions,
  type PublishResult,
  publishWith,
} from "../evm/setup/publish.js";
import { type SetupOptions, type SetupResult, setUpWith } from "../evm/setup/setup.js";
import { type AnyStore, storeAt, verifierAt } from "./contracts.js";
import type { WordBinStore } from "./generated/WordBinStore.js";
import type { WordBinVerifier } from "./generated/WordBinVerifier.js";
import { clientOf } from "./provider.js";
import { senderOf } from "./signer.js";

export interface Deployment {
  verifier: WordBinVerifier;
  store: WordBinStore;
}

/**
 * The verifier and the store at their one address, after deploying whichever is missing. On a chain
 * that lacks the CREATE2 proxy and cannot be given it, it deploys both at new addresses.
 *
 * @example
 * const { verifier, store } = await deploy(signer);
 */
export async function deploy(signer: Signer, options: SendOptions = {}): Promise<Deployment> {
  const { verifier, store } = await deployWith(senderOf(signer, options));
  return { verifier: verifierAt(verifier, signer), store: storeAt(store, signer) };
}

/**
 * `setup` of `wordbin/evm`, for an ethers signer too.
 *
 * @example
 * const store = storeAt((await setup(signer, [english])).store, signer);
 */
export async function setup(
  client: Signer | RpcProvider,
  dictionaries: readonly Dictionary[] = [],
  options: SetupOptions = {},
): Promise<SetupResult> {
  const sender = isRpcProvider(client) ? new Sender(client, options) : senderOf(client, options);
  return setUpWith(sender, dictionaries, options);
}

/** What publishing the pages that the store lacks would cost. It sends nothing. */
export async function estimatePublishing(
  store: AnyStore,
  dictionary: Dictionary,
  options: NodeOptions = {},
): Promise<PublishEstimate> {
  return estimateThrough(clientOf(store.runner), dictionary, { ...options, store });
}

/**
 * Publishes the pages of a dictionary that the store lacks, one transaction a page. After a
 * failure, call it again: it goes on where it stopped.
 *
 * @example
 * await publishDictionary(store, english, { onEstimate: ({ wei }) => wei < parseEther("0.05") });
 */
export async function publishDictionary(
  store: AnyStore,
  dictionary: Dictionary,
  options: PublishOptions = {},
): Promise<PublishResult> {
  return publishWith(senderOf(store.runner, options), dictionary, { ...options, store });
}
