import { blockOf, type LogLike } from "../log.js";
import { type Chain, range } from "./chain.js";

const TRIES = 3;
/** Each is searched only if the one before it is empty, so no answer is large. */
const SEARCH_DEPTHS = [0, 3, 15, 63];
const SETTLED_DEPTH = 15;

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
    const filter = {
      address,
      topics: topics.map((topic) => [topic]),
      ...range(block - span + 1, block),
    };
    const gives = async (): Promise<boolean> =>
      (await this.chain.logs(filter, "probe"))?.some((log) => blockOf(log) === block) ?? true;
    // Every server has an old marker, so one miss shows a limit. Servers may take turns.
    if (block <= this.chain.head - this.chain.lag) return (await gives()) && gives();
    for (let tries = 0; tries < TRIES; tries++) if (await gives()) return true;
    return false;
  }

  /** Any contract's log will do. One that every server should have is tried first. */
  private async searchNearHead(): Promise<void> {
    this.hasSearched = true;
    const { head, lag } = this.chain;
    const stretches = [
      [lag, lag],
      [lag + SETTLED_DEPTH, lag],
      ...SEARCH_DEPTHS.map((depth) => [depth, 0]),
    ];
    for (const depths of stretches) {
      const [from, to] = depths.map((depth) => Math.max(0, head - depth));
      const logs = await this.chain.logs(range(from, to), "probe");
      if (logs?.length === 0) continue;
      const log = logs?.at(-1);
      if (log && blockOf(log) >= this.reach) this.marker = log;
      return;
    }
  }
}
