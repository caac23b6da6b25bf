import { hasTakenLong } from "../../node/failure.js";
import { type Filter, matches, MAX_ALTERNATIVES, splitFilter } from "../filter.js";
import { blockOf, type LogLike } from "../log.js";
import { logsInReceipts } from "./block-logs.js";
import { type Chain, range } from "./chain.js";
import { ClampCheck } from "./clamp.js";
import { missingHistory } from "./missing-history.js";
import { checkHistory } from "./pruning.js";
import type { LogPage, Ranges } from "./ranges.js";

/** Splitting topics further than this would take more requests than it is worth. */
const MIN_ALTERNATIVES = 4;
/** Lists that had to be split are tried whole again after this many requests. */
const REQUESTS_TO_FORGET = 200;

/** Fetches the logs of blocks that are old enough for every server to have. */
export class LogPager {
  private readonly clamp: ClampCheck;
  private filters: Filter[] = [];
  private most = MAX_ALTERNATIVES;
  private requestsSinceSplit = 0;

  constructor(
    private readonly chain: Chain,
    private readonly ranges: Ranges,
    private readonly filter: Filter,
  ) {
    this.clamp = new ClampCheck(chain);
    this.split(MAX_ALTERNATIVES);
  }

  /** A page may go back over blocks that seemed empty, but never over a log. */
  async *pages(from: number, last: number): AsyncGenerator<LogPage> {
    await checkHistory(this.chain, from, last);
    let afterLastLog = from;
    while (from <= last) {
      if (this.most < MAX_ALTERNATIVES && this.requestsSinceSplit >= REQUESTS_TO_FORGET) {
        await this.fitTopics(from);
      }
      const page =
        (await this.ranges.next(this.filters, from, last)) ?? (await this.oneBlock(from));
      this.requestsSinceSplit += this.filters.length;

      const safeSpan = await this.clamp.safeSpan(from, page.toBlock, page.logs);
      if (safeSpan) {
        this.ranges.limit(safeSpan);
        from = afterLastLog;
        continue;
      }
      const newest = page.logs.at(-1);
      if (newest) [afterLastLog, this.chain.hasHistory] = [blockOf(newest) + 1, true];
      from = page.toBlock + 1;
      yield page;
    }
  }

  /** One block cannot be halved. The node may want fewer topics, or the block has too many logs. */
  private async oneBlock(block: number): Promise<LogPage> {
    for (let attempt = 0; ; attempt++) {
      const why = this.chain.refusal ?? "its answer to eth_getLogs is not a list of logs";
      const isSpent = hasTakenLong(why);
      const page =
        !isSpent &&
        (await this.fitTopics(block)) &&
        (await this.ranges.next(this.filters, block, block));
      if (page) return page;
      // Only logs can make a block too much for the node. With none, receipts would hide a fault.
      const logs = await this.inReceipts(block);
      if (logs?.length) return { logs, toBlock: block };
      if (isSpent || !(await this.chain.node.backOff(attempt))) throw missingHistory(block, why);
    }
  }

  /** Finds the longest lists of topics that the node takes; false if it takes none. */
  private async fitTopics(block: number): Promise<boolean> {
    const takes = async (most: number): Promise<boolean> => {
      const [first] = splitFilter(this.filter, most);
      return (await this.chain.logs({ ...first, ...range(block, block) })) !== undefined;
    };
    const lengths = this.filter.topics.map((list) => list?.length ?? 0);
    const whole = Math.min(MAX_ALTERNATIVES, Math.max(...lengths));
    let most = whole;
    while (!(await takes(most))) if ((most >>= 1) < MIN_ALTERNATIVES) return false;
    // The refusals may have been for a reason that has passed.
    this.split(most === whole || (await takes(whole)) ? MAX_ALTERNATIVES : most);
    return true;
  }

  private split(most: number): void {
    [this.filters, this.most, this.requestsSinceSplit] = [splitFilter(this.filter, most), most, 0];
  }

  private async inReceipts(block: number): Promise<LogLike[] | undefined> {
    const header = await this.chain.header(block);
    const logs = header && (await logsInReceipts(this.chain, header));
    return logs?.filter((log) => matches(this.filter, log));
  }
}
