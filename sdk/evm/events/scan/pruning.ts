import { toQuantity } from "../../hex.js";
import { logsInReceipts } from "./block-logs.js";
import { type Chain, range } from "./chain.js";
import type { Header } from "./header.js";
import { missingHistory } from "./missing-history.js";

/** This many blocks are sampled one by one, and the later ones at doubling distances. */
const CLOSE_SAMPLES = 8;
/** While all are empty, this many are: the first that is not tells the most. */
export const QUIET_BLOCKS: number = 128;
/** Of a longer range, those blocks are too small a share to be worth their requests. */
const LONG_RANGE = 100_000;
/** A node that lets no block be tested is not asked about more than this many. */
const MOST_TESTS = 6;

type Finding = "served" | "missing" | "unknown";

/**
 * Throws if the node has pruned the start of the range. Such a node may give no logs and no error,
 * but the headers show what there was. It prunes the oldest first, so one log clears the rest.
 */
export async function checkHistory(chain: Chain, from: number, last: number): Promise<void> {
  if (chain.hasHistory || chain.lag === 0) return;
  const first = Math.max(1, from);
  let [tests, close] = [0, last - first < LONG_RANGE ? QUIET_BLOCKS : CLOSE_SAMPLES];
  for (let step = 0; first + step <= last; step += step < close ? 1 : step) {
    const header = await chain.awaitedHeader(first + step);
    if (header.isEmpty) continue;
    close = Math.min(close, step + CLOSE_SAMPLES);
    let finding: Finding;
    for (let attempt = 0; (finding = await test(chain, header)) === "missing"; attempt++) {
      if (await chain.node.backOff(attempt)) continue;
      throw missingHistory(header.number, "it gives an empty list for a block that is not empty");
    }
    chain.hasHistory =
      finding === "served" || (header.bloom !== undefined && ++tests === MOST_TESTS);
    if (chain.hasHistory) return;
  }
}

async function test(chain: Chain, header: Header): Promise<Finding> {
  const block = range(header.number, header.number);
  const logs = header.bloom && (await chain.logs(block, "probe"));
  if (logs?.length) {
    // A node may keep its receipts, yet prune the index through which it searches them.
    const found = await chain.logs({ ...block, address: logs[0].address }, "probe");
    return found?.length === 0 ? "missing" : "served";
  }
  // Some chains' blooms are wrong, so the receipts have the last word.
  if (logs) return (await logsInReceipts(chain, header))?.length === 0 ? "unknown" : "missing";
  const receipts = await chain.probe("eth_getBlockReceipts", [toQuantity(header.number)]);
  if (Array.isArray(receipts)) return receipts.length === 0 ? "missing" : "unknown";
  // A node that does not index old transactions knows neither them nor their receipts.
  const hash = header.transactions.slice(0, 1);
  const lacksReceipt = (await chain.probe("eth_getTransactionReceipt", hash)) === null;
  return lacksReceipt && (await chain.probe("eth_getTransactionByHash", hash))
    ? "missing"
    : "unknown";
}
