import { memoize } from "../../codec/memoize.js";
import { ChainError } from "../errors.js";
import { type Hex, toQuantity } from "../hex.js";
import { isFinal, isObject, isRefusal, retryAfterOf, statusOf } from "./failure.js";
import { type Head, NewestBlock } from "./head.js";
import { requestError } from "./request-error.js";
import { isClosed, type Rpc, rpcOf, type RpcProvider } from "./rpc.js";
import { answerWithin, sleep } from "./waiting.js";

export interface NodeOptions {
  /** Cancels the work, which then throws the signal's reason. */
  signal?: AbortSignal;
  /** How often to try a failing request again. Defaults to 6. */
  retries?: number;
  /** The first wait before trying again, in milliseconds; each later one doubles. Defaults to 250. */
  retryDelay?: number;
  /** Milliseconds to wait for one answer. Defaults to 30,000. */
  timeout?: number;
}

/** Decides on a failure, given how many retries there have been. */
export type RetryRule = (error: unknown, retried: number) => boolean;

export type BlockTag = number | bigint | "earliest" | "latest" | "safe" | "finalized";

/**
 * As a request's last parameter, the newest block of any server. One that lags answers for "latest"
 * with its own old state, but refuses a number that it lacks.
 */
export const NEWEST = "newest";

/** The node has asked for a pause that is too long to wait out. */
export class ShutOutError extends ChainError {}

const RETRIES = 6;
const RETRY_DELAY = 250;
const TIMEOUT = 30_000;
const MAX_DELAY = 30_000;
/** A node that asks for a longer pause has shut its client out, and the user should hear of it. */
const MAX_RETRY_AFTER = 300_000;
/** For a failure that is unlikely to pass. */
const FEW_RETRIES = 2;

/** What is known of a provider, shared by all work on it. */
interface ProviderState {
  hasAnswered: boolean;
  quietUntil: number;
  newest: NewestBlock;
}

const stateOf = /* @__PURE__ */ memoize<RpcProvider, ProviderState>(() => ({
  hasAnswered: false,
  quietUntil: 0,
  newest: new NewestBlock(),
}));

/** A node that may be slow, busy or briefly down. Every request to a node goes through here. */
export class PatientNode {
  readonly retries: number;
  readonly timeout: number;
  private readonly rpc: Rpc;

  constructor(
    readonly provider: RpcProvider,
    private readonly options: NodeOptions,
  ) {
    this.rpc = rpcOf(provider);
    this.retries = options.retries ?? RETRIES;
    this.timeout = options.timeout ?? TIMEOUT;
    if (!(this.timeout > 0)) throw new ChainError("`timeout` must be above 0 milliseconds.");
  }

  /** Backs off and tries again after any failure that `shouldRetry` accepts. */
  request<Result>(
    method: string,
    params: unknown[],
    shouldRetry: RetryRule = () => true,
    timeout: number = this.timeout,
  ): Promise<Result> {
    // Hardhat's provider writes a sender and fees into the objects that it is given.
    const work = (signal: AbortSignal): Promise<unknown> =>
      this.rpc(method, params.map(shallowCopy), signal);
    return this.attempt(method, work, shouldRetry, timeout) as Promise<Result>;
  }

  /** As `request`, but quick to report a revert, a refusal, or an address where nothing listens. */
  ask<Result>(method: string, params: unknown[]): Promise<Result> {
    if (params.at(-1) === NEWEST) return this.askNewest(method, params.slice(0, -1));
    return this.request(method, params, (error, retried) => {
      const isReachable = stateOf(this.provider).hasAnswered || statusOf(error) !== undefined;
      return !isFinal(error) && (retried < FEW_RETRIES || (isReachable && !isRefusal(error)));
    });
  }

  /** The newest block of any server. `expected` is one that the caller has reason to believe in. */
  findHead(expected: number = 0, samples: number = 1): Promise<Head> {
    const ask = async (): Promise<number> => Number(await this.amount("eth_blockNumber", []));
    return stateOf(this.provider).newest.find(ask, expected, samples);
  }

  /** Takes note of a block that a receipt has shown. */
  noteBlock(block: number): void {
    stateOf(this.provider).newest.note(block);
  }

  /** Asks for code, or for what a call returns. */
  async data(method: string, params: unknown[]): Promise<Hex> {
    const answer = await this.ask(method, params);
    if (typeof answer === "string" && /^0x[0-9a-f]*$/i.test(answer)) return answer as Hex;
    throw new ChainError(`The node's answer to ${method} is not hex.`);
  }

  /** Asks for a whole number. */
  async amount(method: string, params: unknown[]): Promise<bigint> {
    const answer = String(await this.ask(method, params));
    if (/^(0x[0-9a-f]+|\d+)$/i.test(answer)) return BigInt(answer);
    throw new ChainError(`The node's answer to ${method} is not a number.`);
  }

  /** As `request`, for work that reaches the node through a library. */
  async attempt<Result>(
    name: string,
    work: (signal: AbortSignal) => Promise<Result>,
    shouldRetry: RetryRule = () => true,
    timeout: number = this.timeout,
  ): Promise<Result> {
    const state = stateOf(this.provider);
    const { signal } = this.options;
    for (let retried = 0, timeouts = 0; ; retried++) {
      while (Date.now() < state.quietUntil) await this.wait(state.quietUntil - Date.now());
      signal?.throwIfAborted();
      const controller = new AbortController();
      try {
        const result = await answerWithin(timeout, this.provider, controller, work, signal);
        state.hasAnswered = true;
        return result;
      } catch (error) {
        signal?.throwIfAborted();
        const pause = retryAfterOf(error) ?? 0;
        if (pause > MAX_RETRY_AFTER) {
          const { message, cause } = requestError(this.provider, name, error);
          const remark = `It asks for a pause of ${Math.ceil(pause / 1000)} s.`;
          throw new ShutOutError(`${message} ${remark}`, { cause });
        }
        state.quietUntil = Math.max(state.quietUntil, Date.now() + pause);
        // Each silence has already taken long, so the second is the last.
        if (controller.signal.aborted) timeouts++;
        const isHopeless = timeouts > 1 || isClosed(this.provider);
        if (isHopeless || retried >= this.retries || !shouldRetry(error, retried)) {
          throw requestError(this.provider, name, error);
        }
      }
      await this.backOff(retried);
    }
  }

  /** Waits as before a retry, or gives `false` at once if the retries are used up. */
  async backOff(retried: number): Promise<boolean> {
    if (retried >= this.retries) return false;
    await this.wait(Math.min(MAX_DELAY, (this.options.retryDelay ?? RETRY_DELAY) * 2 ** retried));
    return true;
  }

  async numberOf(tag: BlockTag): Promise<number> {
    if (tag === "latest") return Number(await this.request<string>("eth_blockNumber", []));
    const isTag = tag === "earliest" || tag === "safe" || tag === "finalized";
    const block =
      isTag &&
      (await this.request<{ number: string } | null>("eth_getBlockByNumber", [tag, false]));
    const number = Number((block ? block.number : tag) ?? NaN);
    if (Number.isSafeInteger(number) && number >= 0) return number;
    throw new ChainError(`${String(tag)} is not a block that this node knows.`);
  }

  wait(milliseconds: number): Promise<void> {
    return sleep(milliseconds, this.options.signal);
  }

  /** A refusal is tried again at once, as the next server may have the block. */
  private async askNewest<Result>(method: string, params: unknown[]): Promise<Result> {
    const block = toQuantity((await this.findHead()).number);
    for (let retried = 0; retried <= this.retries; retried++) {
      try {
        return await this.request(method, [...params, block], (error) => !isRefusal(error));
      } catch (error) {
        if (!isRefusal(error) || isFinal(error)) throw error;
      }
    }
    // Some nodes take no block here.
    return this.ask(method, method === "eth_estimateGas" ? params : [...params, "latest"]);
  }
}

function shallowCopy(value: unknown): unknown {
  return isObject(value) && !Array.isArray(value) ? { ...value } : value;
}
