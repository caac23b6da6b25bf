import type { Dictionary } from "../../codec/dictionary.js";
import { type AddressLike, addressOf } from "../address.js";
import { commitmentOf } from "../commitment/commitment.js";
import { using } from "../contract.js";
import { STORE_ADDRESS } from "../generated/addresses.js";
import type { Hex } from "../hex.js";
import { type NodeOptions, PatientNode } from "../node/patient-node.js";
import type { RpcProvider } from "../node/rpc.js";
import { Sender, type SendOptions } from "../send/sender.js";
import { hasPageCall, type PageStep, pageSteps } from "./pages.js";
import { type Cost, costOf, missingOf, take } from "./steps.js";

export interface StoreOption {
  /** Defaults to `STORE_ADDRESS`. */
  store?: AddressLike;
}

export interface PublishEstimate extends Cost {
  root: Hex;
  pageCount: number;
  /** The pages that the store lacks; each takes one transaction. */
  missingPages: number[];
}

export interface PublishProgress {
  page: number;
  /** How many of the missing pages are now there, and how many there were. */
  done: number;
  total: number;
  transactionHash: string;
  gasUsed: bigint;
}

export interface PublishOptions extends SendOptions {
  /** Called with the cost before anything is sent. Return `false` to send nothing. */
  onEstimate?: (estimate: PublishEstimate) => unknown;
  /** Called after each page is mined. */
  onProgress?: (progress: PublishProgress) => void;
}

export interface PublishResult {
  root: Hex;
  /** The pages that this call published. */
  publishedPages: number[];
  gasUsed: bigint;
}

/** What publishing the pages that the store lacks would cost. It sends nothing. */
export async function estimatePublishing(
  client: RpcProvider,
  dictionary: Dictionary,
  options: StoreOption & NodeOptions = {},
): Promise<PublishEstimate> {
  return (await planPublishing(new PatientNode(client, options), dictionary, options)).estimate;
}

/**
 * Publishes the pages of a dictionary that a store lacks, one transaction a page. After a failure,
 * call it again: it goes on where it stopped.
 *
 * @example
 * await publishDictionary(client, english, { store, onEstimate: ({ wei }) => wei < 10n ** 16n });
 */
export async function publishDictionary(
  client: RpcProvider,
  dictionary: Dictionary,
  options: StoreOption & PublishOptions = {},
): Promise<PublishResult> {
  return publishWith(new Sender(client, options), dictionary, options);
}

export async function publishWith(
  sender: Sender,
  dictionary: Dictionary,
  { store, onEstimate, onProgress }: StoreOption & PublishOptions,
): Promise<PublishResult> {
  const { steps, estimate } = await planPublishing(sender.node, dictionary, { store });
  const result: PublishResult = { root: estimate.root, publishedPages: [], gasUsed: 0n };
  if ((await onEstimate?.(estimate)) === false) return result;

  await take(sender, steps, ({ page }, { transactionHash, gasUsed }, done) => {
    result.publishedPages.push(page);
    result.gasUsed += gasUsed;
    onProgress?.({ page, done, total: steps.length, transactionHash, gasUsed });
  });
  return result;
}

function planPublishing(
  node: PatientNode,
  dictionary: Dictionary,
  options: StoreOption,
): Promise<{ steps: PageStep[]; estimate: PublishEstimate }> {
  const store = addressOf(options.store ?? STORE_ADDRESS);
  const { root, pageCount } = commitmentOf(dictionary);
  return using(node, "Estimating the cost", hasPageCall(store, root, 0), async () => {
    const steps = await missingOf(pageSteps(node, store, dictionary));
    const missingPages = steps.map(({ what }) => what.page);
    return { steps, estimate: { root, pageCount, missingPages, ...(await costOf(node, steps)) } };
  });
}
