import type { Dictionary } from "../codec/dictionary.js";
import { commitmentOf } from "../evm/commitment/commitment.js";
import { pageWitness } from "../evm/commitment/witness.js";
import { explained } from "../evm/errors.js";
import type { WordBinStore } from "./generated/WordBinStore.js";
import type { Hex } from "../evm/hex.js";
import { checkDeployed, sendAndWait, signerOf } from "./send.js";

export interface PublishEstimate {
  root: Hex;
  pageCount: number;
  /** The pages that the store lacks; each takes one transaction. */
  missingPages: number[];
  gas: bigint;
  /** At the node's current gas price, without any L1 data fee. */
  wei: bigint;
}

export interface PublishProgress {
  page: number;
  /** How many of the missing pages are now there, and how many there were. */
  done: number;
  total: number;
  transactionHash: string;
  gasUsed: bigint;
}

export interface PublishOptions {
  /** Called with the cost before anything is sent. Return `false` to send nothing. */
  onEstimate?: (estimate: PublishEstimate) => unknown;
  /** Called after each page is mined. */
  onProgress?: (progress: PublishProgress) => void;
  /** Stops before the next page. */
  signal?: AbortSignal;
}

export interface PublishResult {
  root: Hex;
  /** The pages that this call published. */
  publishedPages: number[];
  gasUsed: bigint;
}

/** What publishing the pages that the store lacks would cost. It sends nothing. */
export async function estimatePublishing(
  store: WordBinStore,
  dictionary: Dictionary,
): Promise<PublishEstimate> {
  const commitment = commitmentOf(dictionary);
  const { root, pageCount } = commitment;
  const estimate = async (): Promise<PublishEstimate> => {
    await checkDeployed(store);
    const missingPages: number[] = [];
    let gas = 0n;
    for (let page = 0; page < pageCount; page++) {
      if (await store.hasPage(root, page)) continue;
      missingPages.push(page);
      gas += await store.publishPage.estimateGas(root, page, pageWitness(commitment, page));
    }
    const fees = await store.runner?.provider?.getFeeData();
    return { root, pageCount, missingPages, gas, wei: gas * (fees?.gasPrice ?? 0n) };
  };
  return explained("Estimating the cost", estimate());
}

/**
 * Publishes the pages of a dictionary that the store lacks, one transaction a page. After a
 * failure, call it again: it goes on where it stopped.
 *
 * @example
 * await publishDictionary(store, english, { onEstimate: ({ wei }) => wei < parseEther("0.05") });
 */
export async function publishDictionary(
  store: WordBinStore,
  dictionary: Dictionary,
  { onEstimate, onProgress, signal }: PublishOptions = {},
): Promise<PublishResult> {
  const signer = signerOf(store.runner);
  const estimate = await estimatePublishing(store, dictionary);
  const { root, missingPages } = estimate;
  const result: PublishResult = { root, publishedPages: [], gasUsed: 0n };
  if ((await onEstimate?.(estimate)) === false) return result;

  for (const page of missingPages) {
    signal?.throwIfAborted();
    const witness = pageWitness(commitmentOf(dictionary), page);
    const request = await store.publishPage.populateTransaction(root, page, witness);
    const { hash, gasUsed } = await explained(
      `Publishing page ${page}`,
      sendAndWait(signer, request),
    );
    const done = result.publishedPages.push(page);
    result.gasUsed += gasUsed;
    onProgress?.({ page, done, total: missingPages.length, transactionHash: hash, gasUsed });
  }
  return result;
}
