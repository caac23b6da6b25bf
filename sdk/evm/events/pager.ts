import { ChainError } from "../errors.js";
import { toQuantity } from "../hex.js";
import type { LogLike } from "./decode.js";
import { type LogFilter, splitFilter } from "./filter.js";
import { isRateLimit, type PatientNode } from "../node/patient-node.js";

export interface LogPage {
  /** In chain order. */
  logs: LogLike[];
  toBlock: number;
}

const FIRST_SPAN = 16;
const MAX_SPAN = 1_000_000;
/** The span follows the density of logs, to keep each answer near this size. */
const TARGET_LOGS = 2000;
/** A refusal may have been about one busy stretch, so it is forgotten after this many answers. */
const ANSWERS_TO_FORGET = 16;
/** Splitting topics further than this would take more requests than it is worth. */
const MIN_ALTERNATIVES = 4;

/**
 * Fetches logs in ranges that the node accepts. Nodes word their limits in ever new ways, and the
 * ranges that they suggest can be wrong, so the only rule is that a refused request is halved.
 */
export class LogPager {
  private span = FIRST_SPAN;
  private refusedSpan = Infinity;
  private answersSinceRefusal = 0;
  private filters: LogFilter[];

  constructor(
    private readonly node: PatientNode,
    private readonly filter: LogFilter,
  ) {
    this.filters = splitFilter(filter);
  }

  async *pages(fromBlock: number, lastBlock: number): AsyncGenerator<LogPage> {
    while (fromBlock <= lastBlock) {
      const span = Math.min(this.span, lastBlock - fromBlock + 1);
      const logs =
        span > 1
          ? await this.tryRange(fromBlock, span, this.filters)
          : await this.oneBlock(fromBlock);
      this.adapt(span, logs);
      if (!logs) continue;
      fromBlock += span;
      yield { logs: inChainOrder(logs), toBlock: fromBlock - 1 };
    }
  }

  private adapt(span: number, logs: LogLike[] | undefined): void {
    if (!logs) [this.refusedSpan, this.answersSinceRefusal] = [span, 0];
    else if (++this.answersSinceRefusal === ANSWERS_TO_FORGET) this.refusedSpan = Infinity;

    if (!logs || logs.length > 2 * TARGET_LOGS) this.span = Math.ceil(span / 2);
    else if (logs.length < TARGET_LOGS && span === this.span) {
      this.span = Math.min(2 * span, Math.floor((span + this.refusedSpan) / 2), MAX_SPAN);
    }
  }

  /** The logs, or `undefined` if the node refuses. What looks like a rate limit is waited out first. */
  private async tryRange(
    fromBlock: number,
    span: number,
    filters: LogFilter[],
  ): Promise<LogLike[] | undefined> {
    try {
      return await this.getLogs(fromBlock, span, filters, isRateLimit);
    } catch (error) {
      if (error instanceof ChainError) return undefined;
      throw error;
    }
  }

  /** One block cannot be halved. The node may want fewer topics, or the block has too many logs. */
  private async oneBlock(block: number): Promise<LogLike[]> {
    const logs = await this.tryRange(block, 1, this.filters);
    if (logs) return logs;

    const longest = Math.max(...this.filters[0].topics.map((list) => list?.length ?? 0));
    for (let most = longest >> 1; most >= MIN_ALTERNATIVES; most >>= 1) {
      const filters = splitFilter(this.filter, most);
      const found = await this.tryRange(block, 1, filters);
      if (!found) continue;
      this.filters = filters;
      return found;
    }
    return (await this.logsInReceipts(block)) ?? this.getLogs(block, 1, this.filters);
  }

  /** Every log of the block; the caller's decoding picks the ones that match. */
  private async logsInReceipts(block: number): Promise<LogLike[] | undefined> {
    const receipts = await this.node
      .request<{ logs: LogLike[] }[] | null>(
        "eth_getBlockReceipts",
        [toQuantity(block)],
        isRateLimit,
      )
      .catch(() => undefined);
    return receipts?.flatMap(({ logs }) => logs);
  }

  private async getLogs(
    fromBlock: number,
    span: number,
    filters: LogFilter[],
    shouldRetry?: (error: unknown) => boolean,
  ): Promise<LogLike[]> {
    const range = { fromBlock: toQuantity(fromBlock), toBlock: toQuantity(fromBlock + span - 1) };
    const answers: LogLike[][] = [];
    for (const filter of filters) {
      const logs = await this.node.request<LogLike[]>(
        "eth_getLogs",
        [{ ...filter, ...range }],
        shouldRetry,
      );
      if (!Array.isArray(logs))
        throw new ChainError("The node's answer to eth_getLogs is not a list.");
      answers.push(logs);
    }
    return answers.flat();
  }
}

function inChainOrder(logs: LogLike[]): LogLike[] {
  const compare = (a: LogLike, b: LogLike): number =>
    Number(a.blockNumber) - Number(b.blockNumber) || Number(a.logIndex) - Number(b.logIndex);
  return logs
    .filter(({ removed }) => !removed)
    .sort(compare)
    .filter((log, at, sorted) => at === 0 || compare(sorted[at - 1], log) !== 0);
}
