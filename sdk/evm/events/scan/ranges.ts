import { hasTakenLong } from "../../node/failure.js";
import { blockOf, inChainOrder, type LogLike } from "../log.js";
import type { Filter } from "../filter.js";
import { type Chain, range } from "./chain.js";

export interface LogPage {
  /** In chain order. */
  logs: LogLike[];
  toBlock: number;
}

const FIRST_SPAN = 32;
export const MAX_SPAN: number = 1_000_000;
/** The span follows the density of logs, to keep each answer near this size. */
const TARGET_LOGS = 2000;
/** A refusal may have been about one busy stretch, so it is forgotten after this many answers. */
const ANSWERS_TO_FORGET = 16;
/** No node is known to cut its answers shorter than this. */
const SMALLEST_CAP = 100;

/**
 * Asks for logs in ranges that the node accepts. Nodes word their limits in ever new ways, and the
 * ranges that they suggest can be wrong, so the only rule is that a refused request is halved.
 */
export class Ranges {
  private span = FIRST_SPAN;
  private maxSpan = MAX_SPAN;
  private refusedSpan = Infinity;
  private answersSinceRefusal = 0;
  private mostLogs = SMALLEST_CAP;

  constructor(private readonly chain: Chain) {}

  /** The node's word on as many blocks as it takes at once; `undefined` if it refuses even one. */
  async next(filters: Filter[], from: number, last: number): Promise<LogPage | undefined> {
    for (;;) {
      const span = Math.min(this.span, last - from + 1);
      const answers = await this.ask(filters, from, from + span - 1);
      this.adapt(
        span,
        answers?.reduce((count, { length }) => count + length, 0),
      );
      if (answers) return this.pageOf(answers, from, from + span - 1);
      if (span === 1) return undefined;
      if (hasTakenLong(this.chain.refusal)) this.span = Math.ceil(span / 16);
    }
  }

  /** For a node that gives no more than this many blocks, and does not say so. */
  limit(span: number): void {
    this.span = this.maxSpan = span;
  }

  private async ask(filters: Filter[], from: number, to: number): Promise<LogLike[][] | undefined> {
    const answers: LogLike[][] = [];
    for (const filter of filters) {
      // Once the node has taken the range, a passing failure should not waste the answers so far.
      const ask = answers.length > 0 ? "probe" : "attempt";
      const logs = await this.chain.logs({ ...filter, ...range(from, to) }, ask);
      if (!logs) return undefined;
      answers.push(logs);
    }
    return answers;
  }

  /** An answer that is the longest yet may have been cut, so it counts only up to its last block. */
  private pageOf(answers: LogLike[][], from: number, to: number): LogPage {
    let toBlock = to;
    for (const logs of answers.filter(({ length }) => length >= this.mostLogs)) {
      const lastBlock = logs.reduce((last, log) => Math.max(last, blockOf(log)), from);
      toBlock = Math.min(toBlock, Math.max(from, lastBlock - 1));
    }
    this.mostLogs = Math.max(this.mostLogs, ...answers.map(({ length }) => length));
    const isInRange = (log: LogLike): boolean => blockOf(log) >= from && blockOf(log) <= toBlock;
    return { logs: inChainOrder(answers.flat().filter(isInRange)), toBlock };
  }

  private adapt(span: number, count: number | undefined): void {
    if (count === undefined) {
      // If one block is refused too, the width was not at fault.
      [this.refusedSpan, this.answersSinceRefusal] = [span > 1 ? span : Infinity, 0];
    } else if (++this.answersSinceRefusal === ANSWERS_TO_FORGET) this.refusedSpan = Infinity;

    if (count === undefined || count > 2 * TARGET_LOGS) this.span = Math.ceil(span / 2);
    else if (count < TARGET_LOGS && span === this.span) {
      const halfwayToRefused = Math.floor((span + this.refusedSpan) / 2);
      this.span = Math.min((count === 0 ? 4 : 2) * span, halfwayToRefused, this.maxSpan);
    }
  }
}
