import type { ChainError } from "../../errors.js";
import { type Filter, matches } from "../filter.js";
import { blockOf, type LogLike } from "../log.js";
import { isIn, logsOfBlock } from "./block-logs.js";
import type { Chain } from "./chain.js";
import { type BlockId, type Header, mayHold } from "./header.js";
import { missingHistory } from "./missing-history.js";
import type { Ranges } from "./ranges.js";

/** Why reading stopped short of a block. */
export interface Obstacle {
  block: number;
  why: string | ChainError;
  /** The block does not follow the one before it: the chain has changed. */
  isFork?: boolean;
  /** Waiting is unlikely to help. */
  isLasting?: boolean;
}

/** Blocks that follow one another, with all of their logs that match. */
export interface Stretch {
  blocks: BlockId[];
  logs: LogLike[];
  obstacle?: Obstacle;
}

/**
 * Reads blocks that some servers may lack. Such a server gives no logs for them, and no error. So
 * each block is held to its header: if its bloom allows a log and none came, it is read by hash.
 */
export class RecentBlocks {
  /** Few blocks are read, so long lists of topics are not worth sending. */
  private readonly coarse: Filter;

  constructor(
    private readonly chain: Chain,
    private readonly ranges: Ranges,
    private readonly filter: Filter,
  ) {
    this.coarse = { address: filter.address, topics: filter.topics.slice(0, 1) };
  }

  /** Reads as far as the node can prove now. */
  async read(from: number, last: number, parent?: BlockId): Promise<Stretch> {
    const { headers, obstacle } = await this.headers(from, last, parent);
    const stretch: Stretch = { blocks: [], logs: [], obstacle };
    let [answer, answeredTo]: [LogLike[] | undefined, number] = [undefined, from - 1];

    for (const header of headers) {
      const { number, hash } = header;
      if (number > answeredTo) {
        const page = await this.ranges.next([this.coarse], number, from + headers.length - 1);
        [answer, answeredTo] = [page?.logs, page?.toBlock ?? number];
      }
      const logs = await this.confirmed(header, answer);
      if (!logs) return { ...stretch, obstacle: await this.obstacleAt(header, headers) };
      stretch.blocks.push({ number, hash });
      for (const log of logs) if (matches(this.filter, log)) stretch.logs.push(log);
    }
    return stretch;
  }

  /** The logs of all the blocks, from one branch of the chain. Waits for servers that lag. */
  async readAll(from: number, last: number): Promise<LogLike[]> {
    let { blocks, logs } = await this.upToLastLog(from, last);
    for (let [attempt, furthest] = [0, -1]; ; attempt++) {
      const top = blocks.at(-1);
      const more = await this.read(top ? top.number + 1 : from, last, top);
      [blocks, logs] = [blocks.concat(more.blocks), logs.concat(more.logs)];
      if (!more.obstacle) return logs;

      const { block, why, isFork } = more.obstacle;
      if (isFork) [blocks, logs] = [[], []];
      if (block > furthest) [attempt, furthest] = [0, block];
      if (!(await this.chain.node.backOff(attempt))) throw missingHistory(block, why);
    }
  }

  /** A server that gives a log has all the blocks before it, so their headers can be spared. */
  private async upToLastLog(from: number, last: number): Promise<Stretch> {
    const { logs = [] } = (await this.ranges.next([this.coarse], from, last)) ?? {};
    const mayBePruned = !this.chain.hasHistory && logs.length > 0 && blockOf(logs[0]) > from;
    const newest = mayBePruned ? undefined : logs.at(-1);
    const header = newest && (await this.chain.header(blockOf(newest)));
    if (!header || !isIn(header, newest)) return { blocks: [], logs: [] };
    return { blocks: [header], logs: logs.filter((log) => matches(this.filter, log)) };
  }

  private async headers(
    from: number,
    last: number,
    parent?: BlockId,
  ): Promise<{ headers: Header[]; obstacle?: Obstacle }> {
    const headers: Header[] = [];
    for (let block = from; block <= last; block++) {
      const header = await this.chain.header(block);
      if (!header) return { headers, obstacle: { block, why: "it gives no such block" } };
      const expected = (headers.at(-1) ?? parent)?.hash;
      if (expected && (header.parentHash ?? expected) !== expected) {
        const why = "its parent is not the block that it gives before it";
        return { headers, obstacle: { block, why, isFork: true } };
      }
      headers.push(header);
    }
    return { headers };
  }

  /** The block's logs, from the answer for its range if its header agrees, or else by its hash. */
  private async confirmed(header: Header, answer?: LogLike[]): Promise<LogLike[] | undefined> {
    const given = answer?.filter((log) => blockOf(log) === header.number) ?? [];
    if (given.length > 0 && given.every((log) => isIn(header, log))) return given;
    if (given.length === 0 && !mayHold(header, this.coarse)) return [];

    const logs = await logsOfBlock(this.chain, header);
    const wasMissed = !logs || logs.some((log) => matches(this.coarse, log));
    if (answer && given.length === 0 && wasMissed) this.chain.suspectLag();
    return logs;
  }

  /** A server that lags lacks the later blocks too; one that prunes has them. */
  private async obstacleAt(header: Header, headers: readonly Header[]): Promise<Obstacle> {
    const why =
      this.chain.refusal ?? "it gives neither the logs nor the receipts that it must have";
    const later = headers.findLast(({ number, bloom }) => number > header.number && bloom);
    const isLasting = later && (await logsOfBlock(this.chain, later)) !== undefined;
    return { block: header.number, why, isLasting };
  }
}
