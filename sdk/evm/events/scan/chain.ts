import { ChainError } from "../../errors.js";
import { toQuantity } from "../../hex.js";
import { isFinal, isRateLimit, isRefusal, isSilence, statusOf } from "../../node/failure.js";
import {
  type NodeOptions,
  PatientNode,
  type RetryRule,
  ShutOutError,
} from "../../node/patient-node.js";
import { isClosed, type RpcProvider } from "../../node/rpc.js";
import type { Filter } from "../filter.js";
import { areLogs, type LogLike } from "../log.js";
import { type BlockId, type Header, headerOf } from "./header.js";
import { missingHistory } from "./missing-history.js";

export interface ScanOptions extends NodeOptions {
  /**
   * How many blocks a server behind the endpoint may be behind the newest. The logs of that many
   * blocks are checked against their headers. Defaults to 32; 0 takes the node at its word.
   */
  maxLag?: number;
}

/** Reorganisations are followed this many blocks back. */
export const REORG_DEPTH: number = 256;

const MAX_LAG = 32;
const PROBE_RETRIES = 2;
const TRIES_FOR_BLOCKS = 6;

/** One chain, seen through an endpoint whose servers may differ from one request to the next. */
export class Chain {
  readonly node: PatientNode;
  /** The newest block that the node gave when last asked. */
  head: number = 0;
  /** Within this many blocks of the head, an answer that holds no logs proves nothing. */
  lag: number;
  /** False for an endpoint that serves logs but not blocks. */
  hasHeaders: boolean = true;
  /** Once one is seen, a bloom of zeros is known to mean no logs. */
  hasBlooms: boolean = false;
  /** Whether the node has served a log, and so has pruned none after it. */
  hasHistory: boolean = false;
  /** Why the last request of `attempt` or `probe` failed, if it did. */
  refusal?: ChainError;
  private id?: number;

  constructor(provider: RpcProvider, options: ScanOptions) {
    this.lag = wholeNumber("maxLag", options.maxLag ?? MAX_LAG);
    this.node = new PatientNode(provider, options);
  }

  /** The answer, or `undefined` if the node gives none. By default only a rate limit is waited out. */
  async attempt<Result>(
    method: string,
    params: unknown[],
    shouldRetry: RetryRule = isRateLimit,
  ): Promise<Result | undefined> {
    this.refusal = undefined;
    try {
      return await this.node.request<Result>(method, params, shouldRetry);
    } catch (error) {
      const isHopeless = error instanceof ShutOutError || isClosed(this.node.provider);
      if (!(error instanceof ChainError) || isHopeless) throw error;
      this.refusal = error;
      return undefined;
    }
  }

  /** For what a node may well refuse for good: an outage is waited out, a refusal only briefly. */
  probe<Result>(method: string, params: unknown[]): Promise<Result | undefined> {
    return this.attempt(method, params, (error, retried) =>
      isRefusal(error) ? !isFinal(error) && retried < PROBE_RETRIES : true,
    );
  }

  /** `eth_getLogs`, or `undefined` if the node refuses or gives no list. */
  async logs(filter: object, ask: "attempt" | "probe" = "attempt"): Promise<LogLike[] | undefined> {
    const logs = await this[ask]("eth_getLogs", [filter]);
    return areLogs(logs) ? logs : undefined;
  }

  /** The block, or `undefined` if the server that answers does not have it. */
  async header(number: number): Promise<Header | undefined> {
    if (!this.hasHeaders) return undefined;
    const isOld = number <= this.head - this.lag / 2;
    const answer = await this.node
      .request("eth_getBlockByNumber", [toQuantity(number), false])
      .catch((error: unknown) => {
        const isWithheld = isOld && error instanceof ChainError && isRefusal(error);
        throw isWithheld ? missingHistory(number, error) : error;
      });
    const header = headerOf(answer);
    if (header?.bloom) this.hasBlooms = true;
    if (!header && isOld) this.suspectLag();
    return header;
  }

  /** Waits for a server that has the block. */
  async awaitedHeader(number: number): Promise<Header> {
    for (let attempt = 0; ; attempt++) {
      const header = await this.header(number);
      if (header) return header;
      if (!(await this.node.backOff(attempt)))
        throw missingHistory(number, "it gives no such block");
    }
  }

  async updateHead(): Promise<number> {
    this.head = await this.node.numberOf("latest");
    // An outage may have hidden it at the start.
    if (this.id === undefined) await this.checkId();
    return this.head;
  }

  /** Asks several times, as any one answer may come from a server that lags. */
  async findHead(expected: number): Promise<number> {
    await this.updateHead();
    const { number = 0, spread = 0 } =
      this.lag > 0 ? await this.node.findHead(Math.max(expected, this.head), 2) : {};
    const latest = this.hasHeaders ? await this.latestHeader() : undefined;
    const head = Math.max(number, this.head, latest?.number ?? 0);
    if (Math.max(spread, head - this.head) > this.lag / 2) this.suspectLag();
    return (this.head = head);
  }

  /** An endpoint serves no blocks if it keeps failing at this while it gives its head's number. */
  private async latestHeader(): Promise<Header | undefined> {
    for (let tries = 1; ; tries++) {
      const header = headerOf(await this.attempt("eth_getBlockByNumber", ["latest", false]));
      const { refusal } = this;
      const isOutage =
        refusal &&
        !isRefusal(refusal) &&
        (statusOf(refusal) || isSilence(refusal) || isRateLimit(refusal));
      if (header || isOutage) return header;
      if (tries === TRIES_FOR_BLOCKS || isFinal(refusal)) {
        [this.hasHeaders, this.lag] = [false, 0];
        return undefined;
      }
      if (tries <= PROBE_RETRIES) await this.node.backOff(tries - 1);
      await this.node.numberOf("latest");
    }
  }

  /** A server that is seen to lag may lag further than was allowed for. */
  suspectLag(): void {
    if (this.lag > 0) this.lag = Math.max(this.lag, REORG_DEPTH);
  }

  /**
   * Tests a block that every server is assumed to have. Asked for its logs by hash, one that lacks
   * it refuses, where for a range it would give nothing.
   */
  async testLag({ number, hash }: BlockId, { address, topics }: Filter): Promise<void> {
    if (this.lag === 0 || this.lag >= REORG_DEPTH) return;
    const filter = { address, topics: topics.slice(0, 1) };
    if (await this.logs({ ...filter, blockHash: hash }, "probe")) return;
    if ((await this.logs({ ...filter, ...range(number, number) }))?.length === 0) this.suspectLag();
  }

  /** Throws if the wallet or endpoint has moved to another chain since it first named one. */
  async checkId(shouldRetry?: RetryRule): Promise<void> {
    const answer = await (shouldRetry || this.id === undefined
      ? this.attempt("eth_chainId", [], shouldRetry)
      : this.node.request("eth_chainId", []));
    const id = Number(answer) || this.id;
    if (id === (this.id ??= id)) return;
    throw new ChainError(
      `The provider has switched from chain ${this.id} to chain ${id}. Start again on either.`,
    );
  }

  /** Yields a scan's items. A switch of chains is named, whatever else it has made fail. */
  async *guard<Item>(scan: AsyncGenerator<Item, void>): AsyncGenerator<Item, void> {
    const briefly: RetryRule = (error, retried) => !isFinal(error) && retried < PROBE_RETRIES;
    await this.checkId(briefly);
    try {
      yield* scan;
    } catch (error) {
      if (error instanceof ChainError) await this.checkId(briefly);
      throw error;
    }
  }
}

/** The part of a filter that names blocks. */
export function range(fromBlock: number, toBlock: number): object {
  return { fromBlock: toQuantity(fromBlock), toBlock: toQuantity(toBlock) };
}

export function wholeNumber(name: string, value: number): number {
  if (Number.isInteger(value) && value >= 0) return value;
  throw new ChainError(`\`${name}\` must be a whole number, 0 or more.`);
}
