// The logs of one known block, from sources that cannot leave some out and look whole.
import { toQuantity } from "../../hex.js";
import { areLogs, inChainOrder, type LogLike } from "../log.js";
import type { Chain } from "./chain.js";
import type { Header } from "./header.js";

interface Receipt {
  blockHash?: string;
  logs: LogLike[];
}

/** All of the block's logs, or `undefined` if the node cannot show them now. */
export async function logsOfBlock(chain: Chain, block: Header): Promise<LogLike[] | undefined> {
  // Asked by hash, a server that lacks the block refuses, where for a range it would give nothing.
  const logs = await chain.logs({ blockHash: block.hash });
  const couldBeEmpty = block.isEmpty || (!block.bloom && chain.hasBlooms);
  if (logs?.every((log) => isIn(block, log)) && (logs.length > 0 || couldBeEmpty)) {
    return inChainOrder(logs);
  }
  return logsInReceipts(chain, block);
}

/** The logs in the block's receipts, or `undefined` unless there is one for every transaction. */
export async function logsInReceipts(chain: Chain, block: Header): Promise<LogLike[] | undefined> {
  // Receipts stand in for `eth_getLogs`, whose failure stays the one to report.
  const { refusal } = chain;
  const receipts = await receiptsOf(chain, block);
  chain.refusal = refusal;
  const isWhole = receipts?.every((each) => areLogs(each?.logs) && isIn(block, each));
  return receipts && isWhole ? inChainOrder(receipts.flatMap(({ logs }) => logs)) : undefined;
}

async function receiptsOf(chain: Chain, block: Header): Promise<Receipt[] | undefined> {
  const { number, transactions } = block;
  if (transactions.length === 0) return undefined;
  let receipts = await chain.attempt<Receipt[] | null>("eth_getBlockReceipts", [
    toQuantity(number),
  ]);
  if (!Array.isArray(receipts) || receipts.length < transactions.length) {
    receipts = [];
    for (const hash of transactions) {
      const receipt = await chain.attempt<Receipt | null>("eth_getTransactionReceipt", [hash]);
      if (!receipt) return undefined;
      receipts.push(receipt);
    }
  }
  return receipts;
}

export function isIn({ hash }: Header, { blockHash }: { blockHash?: string | null }): boolean {
  return (blockHash ?? hash) === hash;
}
