import * as faults from "./node-faults.js";
import { quantity } from "./event-chain.js";

const WORDS = ["zoo", "acid", "lab", "math", "zebra", "canyon"];

/** A seeded run of a chain and its node: what is mined or dropped when, and what goes wrong. */
export class Schedule {
  /** The names of the faults that are in play. */
  names = [];
  /** Every state of the chain that a server could show, as `{ head, events }`. */
  versions = [];
  droppedHashes = new Set();
  /** While set, a request now and then moves the chain. */
  isMoving = true;
  #branch = { requests: 0 };
  #skippedTo = 0;

  constructor(
    private chain,
    private random,
    private otherChain,
  ) {}

  chance(percent) {
    return this.random.below(100) < percent;
  }

  between(least, most) {
    return least + this.random.below(most - least + 1);
  }

  async build() {
    for (let stretches = this.between(1, 3); stretches > 0; stretches--) {
      if (this.chance(40)) await this.chain.skip(this.random.pick([10, 40, 150, 400, 1200]));
      this.#skippedTo = this.chain.head;
      const busy = this.random.pick([10, 40, 90]);
      for (let count = this.between(3, 20); count > 0; count--) await this.mine(busy);
    }
    await this.chain.mine(this.random.pick(WORDS));
    await this.mine(50);
    this.#note();
  }

  async mine(percentBusy) {
    const item = () =>
      this.chance(30) ? { book: this.random.pick(WORDS) } : this.random.pick(WORDS);
    const length = this.chance(percentBusy) ? this.between(1, 4) : 0;
    await this.chain.mine(...Array.from({ length }, item));
  }

  /** The node that the reader gets. */
  node() {
    const { chain, random } = this;
    const pick = (name, percent, make) =>
      this.chance(percent) && this.names.push(name) ? make() : [];
    this.lag = 0;
    const layers = [
      pick("switch", 4, () => this.#switch(this.between(5, 80))),
      pick("failures", 35, () => this.#failures(this.between(2, 12))),
      pick("range limit", 30, () => faults.rangeLimit(random.pick([5, 10, 100]))),
      pick("result limit", 20, () => faults.resultLimit(this.between(2, 12))),
      pick("topic limit", 20, () => faults.topicLimit(this.between(8, 30))),
      pick("repeats", 20, () => faults.repeatedLogs),
      pick("no blooms", 10, () => faults.noBlooms),
      pick("recent states", 30, () => faults.recentStatesOnly(random.pick(["error", "empty"]))),
      pick("pruned", 8, () => {
        this.prunedBelow = this.between(3, chain.head - 1);
        return faults.pruned({ below: this.prunedBelow, style: random.pick(["error", "empty"]) });
      }),
      pick("lag", 55, () => this.#lagging()),
      pick("stale branch", 25, () =>
        faults.onBranch(
          () => this.#branch.requests-- > 0 && this.chance(40) && this.#branch.blocks,
        ),
      ),
      pick("block receipts", 60, () => faults.blockReceipts),
      pick("index per transaction", 30, () => faults.indexPerTransaction),
    ].flat();
    const percentMoving = random.pick([0, 3, 8]);
    // Only a log near the head shows this one up, and these can hide that log.
    if (percentMoving === 0 && !this.names.some((name) => /lag|failures|result/.test(name))) {
      layers.push(
        ...[pick("silent limit", 80, () => faults.silentRangeLimit(this.between(4, 40)))].flat(),
      );
    }
    const node = faults.nodeWith(chain, ...layers);
    return async (method, params) => {
      if (this.isMoving && this.chance(percentMoving)) await this.move();
      return node(method, params);
    };
  }

  /** Mines a block, or replaces the last few with fewer, as many or more. */
  async move() {
    const { chain } = this;
    const depth = Math.min(this.between(1, 6), chain.head - this.#skippedTo - 1);
    if (depth > 0 && this.chance(40)) {
      const blocks = [];
      for (const { number, hash } of chain.blocks.slice(-depth)) {
        const header = await chain.send("eth_getBlockByNumber", quantity(number), false);
        blocks.push({ header, logs: await chain.send("eth_getLogs", { blockHash: hash }) });
        this.droppedHashes.add(hash);
      }
      this.#branch = { blocks, requests: this.between(5, 40) };
      await chain.drop(depth);
      for (let count = depth + this.random.pick([-1, 0, 0, 1, 1]); count > 1; count--)
        await this.mine(60);
    }
    await this.mine(60);
    this.#note();
  }

  #note() {
    this.versions.push({ head: this.chain.head, events: this.chain.events });
  }

  #lagging() {
    const share = this.random.pick([20, 50, 100]);
    const onlyLogs = share === 100 || this.chance(30);
    this.lag = this.random.pick([1, 3, 8, 8, 20]);
    return faults.lagging({
      depth: this.lag,
      style: this.random.pick(["clamp", "empty", "error"]),
      takes: (method) => (!onlyLogs || method === "eth_getLogs") && this.chance(share),
    });
  }

  /** Never more than two in a row. */
  #failures(percent) {
    let inARow = 0;
    return faults.failing(() => {
      inARow = inARow < 2 && this.chance(percent) ? inARow + 1 : 0;
      return inARow > 0 && this.random.pick(faults.PASSING_FAILURES);
    });
  }

  #switch(requests) {
    const other = faults.nodeWith(this.otherChain);
    return faults.failing((method, params) => {
      if (requests-- > 0) return undefined;
      this.hasSwitched = true;
      return method === "eth_chainId" ? { result: "0x2105" } : other(method, params);
    });
  }
}
