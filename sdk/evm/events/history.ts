import { ChainError } from "../errors.js";
import type { TextEvent } from "./decode.js";
import type { BlockId, PatientNode } from "../node/patient-node.js";

/** Reorganisations are followed this many blocks back. */
export const REORG_DEPTH: number = 256;

interface SeenBlock extends BlockId {
  events: TextEvent[];
}

/** The recent blocks that a watcher has reported on, so that it can tell when they are replaced. */
export class History {
  /** Each block that had events, and each tip that was read up to, oldest first. */
  private blocks: SeenBlock[] = [];
  /** The newest block that has been forgotten, if its hash is known. */
  private anchor?: BlockId;

  constructor(
    private readonly node: PatientNode,
    private start: number,
  ) {}

  get nextBlock(): number {
    return (this.blocks.at(-1)?.number ?? this.start - 1) + 1;
  }

  /** Records the events up to a tip, which must be in chain order. */
  add(events: readonly TextEvent[], tip: BlockId): void {
    const seen = ({ number, hash }: BlockId): SeenBlock => {
      if (this.blocks.at(-1)?.number !== number) this.blocks.push({ number, hash, events: [] });
      return this.blocks[this.blocks.length - 1];
    };
    for (const event of events)
      seen({ number: event.blockNumber, hash: event.blockHash }).events.push(event);
    seen(tip);
    while (this.blocks[0].number < tip.number - REORG_DEPTH) {
      this.anchor = this.blocks[0];
      this.start = this.anchor.number + 1;
      this.blocks.shift();
    }
  }

  /** Treats everything up to this block as final. */
  settle(blockNumber: number): void {
    [this.blocks, this.anchor, this.start] = [[], undefined, blockNumber + 1];
  }

  /** Forgets the blocks that have left the chain, and yields their events as removed. */
  async *takeBackOrphans(): AsyncGenerator<TextEvent> {
    for (let block = this.blocks.at(-1); block; block = this.blocks.at(-1)) {
      if (await this.node.hasBlock(block)) return;
      this.blocks.pop();
      for (const event of block.events.reverse()) yield { ...event, removed: true };
    }
    if (this.anchor && !(await this.node.hasBlock(this.anchor))) {
      throw new ChainError(`The chain was reorganised by more than ${REORG_DEPTH} blocks.`);
    }
  }
}
