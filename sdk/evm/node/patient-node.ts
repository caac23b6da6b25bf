import { ChainError, layersOf, reasonOf } from "../errors.js";
import { toQuantity } from "../hex.js";
import { type Rpc, rpcOf, type RpcProvider } from "./rpc.js";

export interface NodeOptions {
  /** Cancels the reading, which then throws the signal's reason. */
  signal?: AbortSignal;
  /** How often to try a failing request again. Defaults to 6. */
  retries?: number;
  /** The first wait before trying again, in milliseconds; each later one doubles. Defaults to 250. */
  retryDelay?: number;
}

export type BlockTag = number | bigint | "earliest" | "latest" | "safe" | "finalized";

export interface BlockId {
  number: number;
  hash: string;
}

const RETRY_DELAY = 250;
const MAX_DELAY = 30_000;

/** A node that may be slow, busy or briefly down. */
export class PatientNode {
  private readonly rpc: Rpc;

  constructor(
    provider: RpcProvider,
    private readonly options: NodeOptions,
  ) {
    this.rpc = rpcOf(provider);
  }

  /** Backs off and tries again after any failure that `shouldRetry` accepts. */
  async request<Result>(
    method: string,
    params: unknown[],
    shouldRetry: (error: unknown) => boolean = () => true,
  ): Promise<Result> {
    const { signal, retries = 6, retryDelay = RETRY_DELAY } = this.options;
    for (let attempt = 0; ; attempt++) {
      signal?.throwIfAborted();
      try {
        return await this.untilAborted(this.rpc<Result>(method, params));
      } catch (error) {
        signal?.throwIfAborted();
        if (attempt >= retries || !shouldRetry(error)) {
          throw new ChainError(`The node refused ${method}: ${reasonOf(error)}`, { cause: error });
        }
      }
      await this.wait(Math.min(MAX_DELAY, retryDelay * 2 ** attempt));
    }
  }

  /** The block, or `undefined` if the node's chain does not reach it. */
  async block(tag: BlockTag): Promise<BlockId | undefined> {
    const params = [typeof tag === "string" ? tag : toQuantity(tag), false];
    const block = await this.request<{ number: string; hash: string } | null>(
      "eth_getBlockByNumber",
      params,
    );
    return block ? { number: Number(block.number), hash: block.hash } : undefined;
  }

  /** A missing block is asked for twice, as one server behind an endpoint may lag. */
  async hasBlock({ number, hash }: BlockId): Promise<boolean> {
    let block = await this.block(number);
    if (!block) {
      await this.wait(this.options.retryDelay ?? RETRY_DELAY);
      block = await this.block(number);
    }
    return block?.hash === hash;
  }

  async numberOf(tag: BlockTag): Promise<number> {
    if (tag === "latest") return Number(await this.request<string>("eth_blockNumber", []));
    const isTag = tag === "earliest" || tag === "safe" || tag === "finalized";
    const number = isTag ? (await this.block(tag))?.number : Number(tag ?? NaN);
    if (number !== undefined && Number.isSafeInteger(number) && number >= 0) return number;
    throw new ChainError(`${String(tag)} is not a block that this node knows.`);
  }

  async wait(milliseconds: number): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      await this.untilAborted(
        new Promise((resolve) => (timer = setTimeout(resolve, milliseconds))),
      );
    } finally {
      clearTimeout(timer);
    }
  }

  private untilAborted<Result>(work: Promise<Result>): Promise<Result> {
    const { signal } = this.options;
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal?.reason);
      if (signal?.aborted) abort();
      signal?.addEventListener("abort", abort);
      void work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
    });
  }
}

/** Only a hint, which decides whether backing off or shrinking the range is tried first. */
export function isRateLimit(error: unknown): boolean {
  const has429 = layersOf(error).some((layer) => {
    const { code, status, responseStatus } = (layer ?? {}) as Record<string, unknown>;
    return [code, status, responseStatus].some((value) => /^429\b/.test(String(value)));
  });
  return (
    has429 ||
    /\brate\b|too many requests|per second|throughput|request count/i.test(reasonOf(error))
  );
}
