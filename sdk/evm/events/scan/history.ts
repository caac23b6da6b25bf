import { ChainError } from "../../errors.js";
import type { TextEvent } from "../decode.js";
import { type Chain, REORG_DEPTH } from "./chain.js";
import type { BlockId } from "./header.js";

interface SeenBlock extends BlockId {
  events: TextEvent[];
}

/** The recent blocks that a watcher has reported on, so that it can tell when they are replaced. */
export class History {
  /** Each block that had events or whose header was read, oldest first. */
  private blocks: SeenBlock[] = [];
  /** The newest block that has been forgotten. */
  private anchor?: BlockId;

  constructor(
    private readonly chain: Chain,
    private readonly start: number,
  ) {}

  get top(): BlockId | undefined {
    return this.blocks.at(-1) ?? this.anchor;
  }

  get nextBlock(): number {
    return this.top ? this.top.number + 1 : this.start;
  }

  /** Records later blocks, and the events up to the last of them. */
  add(blocks: readonly BlockId[], events: readonly TextEvent[]): void {
    const added = new Map<number, SeenBlock>();
    const seen = ({ number, hash }: BlockId): SeenBlock =>
      added.get(number) ??
      (added.set(number, { number, hash, events: [] }).get(number) as SeenBlock);
    blocks.forEach(seen);
    for (const event of events)
      seen({ number: event.blockNumber, hash: event.blockHash }).events.push(event);
    this.blocks.push(...[...added.values()].sort((a, b) => a.number - b.number));
    while (this.blocks[0]?.number < this.nextBlock - 1 - REORG_DEPTH)
      this.anchor = this.blocks.shift();
  }

  /** Treats everything up to this block as final. */
  settle(block: BlockId): void {
    [this.blocks, this.anchor] = [[], block];
  }

  /**
   * Forgets the blocks that have been replaced, and gives them, newest first. A block that is only
   * missing may be one that a server has yet to see, so `isSure` is then false, and it stays.
   */
  async dropOrphans(): Promise<{ orphans: SeenBlock[]; isSure: boolean }> {
    const orphans: SeenBlock[] = [];
    for (let at = this.blocks.length - 1; at >= -1; at--) {
      const block = this.blocks[at] ?? this.anchor;
      if (!block || block.number > this.chain.head) continue;
      const header = await this.chain.header(block.number);
      if (!header || header.hash === block.hash) {
        return { orphans, isSure: header !== undefined && block === this.top };
      }
      if (at === -1) {
        throw new ChainError(`The chain was reorganised by more than ${REORG_DEPTH} blocks.`);
      }
      orphans.push(...this.blocks.splice(at).reverse());
    }
    return { orphans, isSure: !this.top };
  }
}
