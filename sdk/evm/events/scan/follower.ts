import type { TextEvent } from "../decode.js";
import type { Filter } from "../filter.js";
import type { LogLike } from "../log.js";
import { type Chain, REORG_DEPTH } from "./chain.js";
import type { BlockId } from "./header.js";
import { History } from "./history.js";
import { missingHistory } from "./missing-history.js";
import { LogPager } from "./pager.js";
import { Ranges } from "./ranges.js";
import { type Obstacle, RecentBlocks, type Stretch } from "./recent.js";

/** A watcher waits this long for one block, in milliseconds, before it gives up. */
const LONGEST_WAIT = 600_000;
/** It gives up sooner, after this many looks, where waiting is unlikely to help. */
const LOOKS_AT_A_LASTING_FAULT = 12;

/** Follows the head of a chain. At each look, `takeBack` comes first and then `advance`. */
export class Follower {
  private readonly history: History;
  private readonly pager: LogPager;
  private readonly recent: RecentBlocks;
  private look: { target: number; pin?: BlockId; isSure: boolean } = { target: 0, isSure: false };
  private waiting?: { block: number; since: number; lastingLooks: number };

  constructor(
    private readonly chain: Chain,
    private readonly filter: Filter,
    private readonly decode: (logs: LogLike[]) => TextEvent[],
    start: number,
  ) {
    const ranges = new Ranges(chain);
    this.history = new History(chain, start);
    this.pager = new LogPager(chain, ranges, filter);
    this.recent = new RecentBlocks(chain, ranges, filter);
  }

  /** If blocks have been replaced, their events as removed, newest first. */
  async takeBack(target: number): Promise<TextEvent[] | undefined> {
    // The pin is read before the history and after the logs, so all three share its branch.
    const settled = Math.min(target, this.chain.head - this.chain.lag);
    const isBehind = settled >= this.history.nextBlock;
    const pin = isBehind ? await this.chain.header(settled) : undefined;
    const { orphans, isSure } = await this.history.dropOrphans();
    this.look = { target, pin, isSure };
    if (orphans.length === 0) return undefined;
    return orphans.flatMap(({ events }) =>
      events.reverse().map((event) => ({ ...event, removed: true })),
    );
  }

  /** New events in one or more batches, as far towards the target as the node can prove. */
  async *advance(): AsyncGenerator<TextEvent[]> {
    const { chain, history } = this;
    if (!this.look.isSure) {
      const block = history.nextBlock - 1;
      const why = `it had that block, and now its chain ends at block ${chain.head}`;
      yield [];
      return this.wait({ block, why, isLasting: chain.head < block - REORG_DEPTH });
    }

    // Blocks too deep to be reorganised stream straight through, in flat memory.
    const final = (this.look.pin?.number ?? -1) + Math.min(0, chain.lag - REORG_DEPTH);
    if (final >= history.nextBlock && !this.waiting) {
      const anchor = await chain.awaitedHeader(final);
      for await (const { logs } of this.pager.pages(history.nextBlock, final)) {
        if (logs.length > 0) yield this.decode(logs);
      }
      history.settle(anchor);
    }

    const { blocks, logs, obstacle } = await this.readNew();
    const events = this.decode(logs);
    history.add(blocks, events);
    yield events;
    this.wait(obstacle);
  }

  /** A block that the node could not show is never taken on trust, however old it grows. */
  private async readNew(): Promise<Stretch> {
    const { chain, history } = this;
    const { target, pin } = this.look;
    const { lag } = chain;
    const readRecent = (parent: BlockId | undefined, from: number): Promise<Stretch> =>
      this.recent.read(from, Math.min(target, from + Math.max(lag, REORG_DEPTH)), parent);
    if (!pin || pin.number < history.nextBlock || pin.number > chain.head - lag || this.waiting) {
      return readRecent(history.top, history.nextBlock);
    }

    await chain.testLag(pin, this.filter);
    let logs: LogLike[] = [];
    for await (const page of this.pager.pages(history.nextBlock, pin.number)) {
      logs = logs.concat(page.logs);
    }
    const recent = await readRecent(pin, pin.number + 1);
    if (chain.lag > lag) return this.readNew();
    if ((await chain.header(pin.number))?.hash !== pin.hash) return { blocks: [], logs: [] };
    return { ...recent, blocks: [pin, ...recent.blocks], logs: logs.concat(recent.logs) };
  }

  private wait(obstacle: Obstacle | undefined): void {
    if (obstacle?.block !== this.waiting?.block) {
      this.waiting = obstacle && { block: obstacle.block, since: Date.now(), lastingLooks: 0 };
    }
    if (!obstacle || !this.waiting) return;
    const { block, why, isLasting } = obstacle;
    this.waiting.lastingLooks = isLasting ? this.waiting.lastingLooks + 1 : 0;
    const { since, lastingLooks } = this.waiting;
    if (lastingLooks > LOOKS_AT_A_LASTING_FAULT || Date.now() - since > LONGEST_WAIT) {
      throw missingHistory(block, why);
    }
  }
}
