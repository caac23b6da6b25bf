import { ChainError } from "../../errors.js";
import type { Filter } from "../filter.js";
import { blockOf } from "../log.js";
import { type Chain, REORG_DEPTH } from "./chain.js";
import { LogPager } from "./pager.js";
import { type LogPage, Ranges } from "./ranges.js";
import { RecentBlocks } from "./recent.js";

/**
 * All logs of a range, from one branch of the chain: the older blocks page by page, and the recent
 * ones as one page. A page's `toBlock` is a block up to which nothing more can come.
 */
export async function* pagesOf(
  chain: Chain,
  filter: Filter,
  from: number,
  last: number,
): AsyncGenerator<LogPage> {
  if (from > last) return;
  const { head, lag } = chain;
  const ranges = new Ranges(chain);
  const settled = Math.min(last, head - lag);
  const final = head - Math.max(lag, REORG_DEPTH);
  const mayChange = chain.hasHeaders && settled >= from && settled > final;
  const pin = mayChange ? await chain.awaitedHeader(settled) : undefined;
  if (pin) await chain.testLag(pin, filter);
  if (chain.lag > lag) return yield* pagesOf(chain, filter, from, last);

  let afterLastLog = from;
  for await (const { logs, toBlock } of new LogPager(chain, ranges, filter).pages(from, settled)) {
    const newest = logs.at(-1);
    if (newest) afterLastLog = blockOf(newest) + 1;
    yield { logs, toBlock: Math.min(toBlock, Math.max(final, afterLastLog - 1)) };
  }

  const recent = new RecentBlocks(chain, ranges, filter);
  const readRecent = async (): Promise<LogPage["logs"]> => {
    const first = Math.max(afterLastLog, head - chain.lag + 1);
    return first <= last ? recent.readAll(first, last) : [];
  };
  const allowed = chain.lag;
  let logs = await readRecent();
  // A server has been seen to lag, so blocks that it gave as empty are read again.
  if (chain.lag > allowed) logs = await readRecent();

  if (pin && (await chain.awaitedHeader(pin.number)).hash !== pin.hash) {
    throw new ChainError(
      `The chain was reorganised, back to block ${pin.number} or before, while it was being read. ` +
        'Read it again, or only up to `toBlock: "finalized"`.',
    );
  }
  yield { logs, toBlock: last };
}
