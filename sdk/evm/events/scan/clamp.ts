import type { Hex } from "../../hex.js";
import { blockOf, type LogLike } from "../log.js";
import { type Chain, range } from "./chain.js";

const TRIES = 3;

/**
 * Finds out whether the node gives only the start of a wide range, and does not say so. The test is
 * to ask for a range as wide that ends in a known log, the marker, and to look for that log.
 */
export class ClampCheck {
  private provenSpan = 1;
  private widestSpan = 1;
  private marker?: LogLike;
  private hasSearched = false;

  constructor(private readonly chain: Chain) {}

  /** Takes note of an answer. If the node clamps ranges so far trusted, gives a span that is safe. */
  async safeSpan(from: number, to: number, logs: readonly LogLike[]): Promise<number | undefined> {
    if (this.chain.lag === 0) return undefined;
    const newest = logs.at(-1);
    if (newest) this.provenSpan = Math.max(this.provenSpan, blockOf(newest) - from + 1);
    if (newest && blockOf(newest) + 1 > this.reach) this.marker = newest;
    this.widestSpan = Math.max(this.widestSpan, to - from + 1);
    if (this.widestSpan <= this.provenSpan) return undefined;

    if (this.reach < this.widestSpan && !this.hasSearched) await this.searchNearHead();
    const span = Math.min(this.widestSpan, this.reach);
    if (span <= this.provenSpan) return undefined;

    let safe = span;
    while (safe > 0 && !(await this.isHonoured(safe))) safe >>= 1;
    if (safe === 0) {
      // The marker has left the chain, or the server lags behind it.
      this.marker = undefined;
      return undefined;
    }
    // Asking again tells a limit from a server that has caught up meanwhile.
    const isClamped = safe < span && !(await this.isHonoured(span));
    this.provenSpan = isClamped ? safe : span;
    if (isClamped) this.widestSpan = safe;
    return isClamped ? safe : undefined;
  }

  /** The widest range that can end in the marker. */
  private get reach(): number {
    return this.marker ? blockOf(this.marker) + 1 : 0;
  }

  /** A node that refuses the range hides nothing. */
  private async isHonoured(span: number): Promise<boolean> {
    const { address, topics } = this.marker as LogLike;
    const block = this.reach - 1;
    const filter = { address, topics: topics as Hex[], ...range(block - span + 1, block) };
    for (let tries = 0; tries < TRIES; tries++) {
      const logs = await this.chain.logs(filter, "probe");
      if (!logs || logs.some((log) => blockOf(log) === block)) return true;
    }
    return false;
  }

  /** Any contract's log will do. Those that every server should have come first. */
  private async searchNearHead(): Promise<void> {
    this.hasSearched = true;
    const { head, lag } = this.chain;
    for (const number of [lag, lag + 1, 0, 1, 2, 3].map((depth) => head - depth)) {
      if (number < this.reach || !(await this.chain.header(number))?.bloom) continue;
      const [log] = (await this.chain.logs(range(number, number), "probe")) ?? [];
      if (!log) continue;
      this.marker = log;
      return;
    }
  }
}
