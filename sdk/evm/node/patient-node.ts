import { memoize } from "../../codec/memoize.js";
import { ChainError } from "../errors.js";
import { type Hex, toQuantity } from "../hex.js";
import {
  isDeclined,
  isFinal,
  isObject,
  isRateLimit,
  isRefusal,
  reasonOf,
  retryAfterOf,
  silenceOf,
  statusOf,
} from "./failure.js";
import { type Head, NewestBlock } from "./head.js";
import { isClosed, type Rpc, rpcOf, type RpcProvider, SOCKET_CLOSED, urlsOf } from "./rpc.js";
import { withoutSecrets } from "./secrets.js";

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
const TICK = 100;
const MAX_REASON_LENGTH = 400;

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
    for (let retried = 0, timeouts = 0; ; retried++) {
      while (Date.now() < state.quietUntil) await this.wait(state.quietUntil - Date.now());
      this.options.signal?.throwIfAborted();
      const controller = new AbortController();
      try {
        const result = await this.within(timeout, controller, work);
        state.hasAnswered = true;
        return result;
      } catch (error) {
        this.options.signal?.throwIfAborted();
        const pause = retryAfterOf(error) ?? 0;
        if (pause > MAX_RETRY_AFTER) {
          const { message, cause } = this.failure(name, error);
          const remark = `It asks for a pause of ${Math.ceil(pause / 1000)} s.`;
          throw new ShutOutError(`${message} ${remark}`, { cause });
        }
        state.quietUntil = Math.max(state.quietUntil, Date.now() + pause);
        // Each silence has already taken long, so the second is the last.
        if (controller.signal.aborted) timeouts++;
        const isHopeless = timeouts > 1 || isClosed(this.provider);
        if (isHopeless || retried >= this.retries || !shouldRetry(error, retried)) {
          throw this.failure(name, error);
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

  /** The timer also keeps the process alive, which a request on a dead socket does not. */
  private async within<Result>(
    timeout: number,
    controller: AbortController,
    work: (signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    const deadline = Date.now() + timeout;
    let timer: ReturnType<typeof setInterval> | undefined;
    try {
      return await this.untilAborted(
        new Promise<Result>((resolve, reject) => {
          const check = (): boolean => {
            if (isClosed(this.provider)) reject(new Error(SOCKET_CLOSED));
            else if (Date.now() >= deadline) reject(silenceOf(timeout));
            else return true;
            controller.abort();
            return false;
          };
          if (!check()) return;
          timer = setInterval(check, Math.min(TICK, timeout));
          work(controller.signal).then(resolve, reject);
        }),
      );
    } finally {
      clearInterval(timer);
    }
  }

  private failure(name: string, error: unknown): ChainError {
    const cause = withoutSecrets(error, urlsOf(this.provider));
    const [status, reason] = [statusOf(error), reasonOf(cause).slice(0, MAX_REASON_LENGTH)];
    const http = status && !reason.includes(String(status)) ? ` (HTTP ${status})` : "";
    const verb = isRefusal(error) || isRateLimit(error) ? "refused" : "did not answer";
    const who = isDeclined(error) ? "wallet" : "node";
    const sentence = `The ${who} ${verb} ${name}: ${reason.replace(/\.$/, "")}${http}.`;
    return new ChainError(sentence, { cause });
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

function shallowCopy(value: unknown): unknown {
  return isObject(value) && !Array.isArray(value) ? { ...value } : value;
}
