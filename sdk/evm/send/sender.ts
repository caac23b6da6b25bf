import { memoize } from "../../codec/memoize.js";
import { ChainError } from "../errors.js";
import { CREATE2_PROXY_ADDRESS } from "../generated/addresses.js";
import type { Hex } from "../hex.js";
import { NEWEST, type NodeOptions, PatientNode } from "../node/patient-node.js";
import type { RpcProvider } from "../node/rpc.js";
import { type Account, accountOf, type Request, type ViemAccount } from "./account.js";
import {
  follow,
  type Followed,
  type FollowOptions,
  MINING_TIMEOUT,
  pause,
  StaleNonceError,
} from "./follow.js";
import type { RawReceipt } from "./receipt.js";
import {
  askWallet,
  minedCountOf,
  nextNonce,
  pendingCountOf,
  type Previous,
  signAndSend,
} from "./submit.js";

export interface SendOptions extends NodeOptions, FollowOptions {
  /** Stops before the next transaction. One that has been sent is still followed to its end. */
  signal?: AbortSignal;
  /** Who sends: an address or a viem account. Defaults to the client's, or the wallet's first. */
  account?: string | ViemAccount;
}

/** An account's transactions are handed over one at a time, so that no two take one nonce. */
interface Line {
  turn: Promise<unknown>;
  previous?: Previous;
}

const linesOf = /* @__PURE__ */ memoize<RpcProvider, Map<string, Line>>(() => new Map());

/** Sends for any kind of client. What it sends is followed to its end, or reported with its hash. */
export class Sender {
  readonly node: PatientNode;
  /** Told once, if transactions that were sent before hold this sender up. */
  onHeldUp?: (from: Hex, count: number) => void;
  private account?: Promise<Account>;

  constructor(
    provider: RpcProvider,
    readonly options: SendOptions,
    private readonly findAccount: (node: PatientNode) => Promise<Account> = (node) =>
      accountOf(node, options.account),
  ) {
    this.node = new PatientNode(provider, { ...options, signal: undefined });
  }

  /** `leastGas` is an earlier estimate, which guards against a server that lacks the contract. */
  async send(request: Request, leastGas: bigint = 0n): Promise<RawReceipt> {
    const { node, options } = this;
    const account = await this.ownAccount();
    const from = account.address;
    const chainId = Number(await node.amount("eth_chainId", []));
    // A deployment is tried on the node's default state, where a rival that is pending may show.
    const block = request.to === CREATE2_PROXY_ADDRESS ? [] : [NEWEST];
    const estimate = await node.amount("eth_estimateGas", [{ from, ...request }, ...block]);
    const gas = estimate > leastGas ? estimate : leastGas;

    const lines = linesOf(node.provider);
    const line = lines.get(`${chainId} ${from}`) ?? { turn: Promise.resolve() };
    lines.set(`${chainId} ${from}`, line);
    const submit = async (leastNonce: number): Promise<Followed> => {
      const { previous } = line;
      const headBefore = Number(await node.amount("eth_blockNumber", []));
      const nonce = Math.max(leastNonce, await nextNonce(node, from, previous));
      options.signal?.throwIfAborted();
      const transaction = { ...request, chainId, gas, nonce };
      const sent = {
        ...request,
        from,
        chainId,
        nonce,
        isNonceKnown: false,
        headBefore,
        previous: previous?.hash,
      };
      if ("sign" in account) await signAndSend(node, account, transaction, sent, previous);
      else await askWallet(node, account, transaction, sent);
      return (line.previous = sent);
    };

    for (let leastNonce = 0; ;) {
      const submitted = line.turn.then(() => submit(leastNonce));
      line.turn = submitted.catch(() => {});
      const sent = await submitted;
      try {
        const receipt = await follow(node, sent, options);
        node.noteBlock(Number(receipt.blockNumber));
        await this.catchUp(Number(receipt.blockNumber));
        return receipt;
      } catch (error) {
        if (!(error instanceof StaleNonceError && sent.signed)) throw error;
        leastNonce = sent.nonce + 1;
      }
    }
  }

  /**
   * Waits for the transactions that the account has pending. An earlier run may have left one that
   * does the next step, and a new one could not be mined before them in any case.
   */
  async awaitPending(): Promise<void> {
    const { node } = this;
    const { address } = await this.ownAccount();
    const pending = await pendingCountOf(node, address);
    let mined = await minedCountOf(node, address);
    if (mined >= pending) return;
    this.onHeldUp?.(address, pending - mined);
    const isClear = await this.until(async () => {
      mined = await minedCountOf(node, address);
      // The count falls if the node drops them.
      return mined >= pending || mined >= (await pendingCountOf(node, address));
    });
    if (isClear) return;
    throw new ChainError(
      `An earlier transaction from ${address}, with nonce ${mined}, is still pending, so nothing ` +
        "was sent. Wait for it, or replace it in a wallet.",
    );
  }

  /** Waits for what mining should bring about, and gives `false` if that takes too long. */
  async until(isMet: () => Promise<boolean>): Promise<boolean> {
    const { node, options } = this;
    const deadline = Date.now() + (options.miningTimeout ?? MINING_TIMEOUT);
    for (let looks = 0; !(await isMet()); looks++) {
      if (Date.now() > deadline) return false;
      options.signal?.throwIfAborted();
      await pause(node, looks, options);
    }
    return true;
  }

  /** A receipt can come before its block is the latest, and the next read would miss its effect. */
  private async catchUp(block: number): Promise<void> {
    const { node } = this;
    const isBehind = (): Promise<boolean> =>
      node
        .request<string>("eth_blockNumber", [], () => false)
        .then(
          (head) => Number(head) < block,
          () => false,
        );
    for (let retried = 0; (await isBehind()) && (await node.backOff(retried)); retried++);
  }

  private ownAccount(): Promise<Account> {
    return (this.account ??= this.findAccount(this.node));
  }
}
