import { ChainError } from "../errors.js";
import { type Hex, toQuantity } from "../hex.js";
import { isRefusal } from "../node/failure.js";
import type { PatientNode } from "../node/patient-node.js";
import type { Request } from "./account.js";
import type { RawReceipt } from "./receipt.js";

interface RawTransaction {
  hash: Hex;
  nonce: string;
  blockNumber?: string | null;
  // Some chains have kinds of transaction that lack these.
  from?: string;
  to?: string | null;
  input?: string;
}

/** What is known of a transaction that was handed over. Looking for it fills in the rest. */
export interface Sent extends Request {
  from: Hex;
  chainId: number;
  /** Missing while a wallet has not answered, and if its answer was lost. */
  hash?: Hex;
  /** Until `isNonceKnown`, the least that the wallet can have chosen. */
  nonce: number;
  isNonceKnown: boolean;
  /** The chain's head before it was sent. */
  headBefore: number;
  /** The account's transaction before this one, which may have made the very same call. */
  previous?: Hex;
}

export type Sighting =
  | { state: "mined"; receipt: RawReceipt }
  | { state: "pending" }
  /** It is in a block, but the node gives no receipt yet. */
  | { state: "included" }
  /** Another call has taken its nonce. */
  | { state: "replaced"; by: Hex }
  /** `suspect` is another call that has taken the nonce which it probably had. */
  | { state: "unseen"; suspect?: Hex };

/** Blocks that were found clear are searched again this far back, in case of a reorganisation. */
const OVERLAP = 8;
/** Keeps one look short, however far the chain has moved. */
const BLOCKS_A_LOOK = 100;

/** Looks for a transaction by its hash, and by its sender and nonce, which a twin shares. */
export class Trail {
  private nextBlock: number;
  private suspect?: Hex;

  constructor(
    private readonly node: PatientNode,
    private readonly sent: Sent,
  ) {
    this.nextBlock = sent.headBefore + 1;
  }

  async look(): Promise<Sighting> {
    const { sent } = this;
    const receipt = await this.receipt();
    if (receipt) return { state: "mined", receipt };
    const held =
      sent.hash && (await this.peek<RawTransaction>("eth_getTransactionByHash", [sent.hash]));
    if (held && this.isOwn(held)) this.learnFrom(held);
    if (held?.blockNumber) return this.included();
    if (!held && Number(await this.node.amount("eth_chainId", [])) !== sent.chainId) {
      throw new ChainError(`The client has left chain ${sent.chainId}.`);
    }

    let taker = await this.searchBlocks();
    if (!taker && !sent.hash) {
      if (await this.searchPool()) return { state: "pending" };
      // It may have left the pool for a block since those were searched.
      taker = await this.searchBlocks();
    }
    if (!taker) return held ? { state: "pending" } : { state: "unseen", suspect: this.suspect };
    if (!this.isSameCall(taker)) return { state: "replaced", by: taker.hash };
    this.learnFrom(taker);
    return this.included();
  }

  /** A wallet chooses the nonce, and may wrap the call or add to its data. */
  private learnFrom({ hash, nonce, to, input }: RawTransaction): void {
    const call = { to: to ?? undefined, data: input?.toLowerCase() };
    Object.assign(this.sent, call, { hash, nonce: Number(nonce), isNonceKnown: true });
  }

  private async included(): Promise<Sighting> {
    const receipt = await this.receipt();
    return receipt ? { state: "mined", receipt } : { state: "included" };
  }

  private async receipt(): Promise<RawReceipt | undefined> {
    const { hash } = this.sent;
    const receipt = hash && (await this.peek<RawReceipt>("eth_getTransactionReceipt", [hash]));
    // Some nodes give a receipt with no block for a pending transaction.
    return receipt?.blockNumber ? receipt : undefined;
  }

  /** The mined transaction that has this one's nonce, or while that is unknown, makes its call. */
  private async searchBlocks(): Promise<RawTransaction | undefined> {
    const { sent } = this;
    // A node that refuses even this is as good as down.
    const head = await this.node.numberOf("latest");
    if (head < this.nextBlock) return undefined;
    // Asked of that very block, so that a server which lags cannot pass for one that is clear.
    const count = await this.countAt(toQuantity(head));
    if (Number(count ?? (await this.countAt("latest"))) <= sent.nonce) {
      if (count) this.nextBlock = Math.max(this.nextBlock, head - OVERLAP);
      return undefined;
    }
    const last = Math.min(head, this.nextBlock + BLOCKS_A_LOOK);
    for (; this.nextBlock <= last; this.nextBlock++) {
      const own = await this.ownIn(toQuantity(this.nextBlock));
      if (!own) break;
      const sameNonce = own.find(({ nonce }) => Number(nonce) === sent.nonce);
      const taker = sent.isNonceKnown ? sameNonce : own.find((each) => this.couldBeIt(each));
      if (taker) return taker;
      if (sameNonce && sameNonce.hash !== sent.previous) this.suspect = sameNonce.hash;
    }
    return undefined;
  }

  /** Whether a transaction whose hash was lost may be waiting. A node may show it in full. */
  private async searchPool(): Promise<boolean> {
    const pending = Number(await this.countAt("pending"));
    if (!(pending > this.sent.nonce && pending > Number(await this.countAt("latest"))))
      return false;
    const found = (await this.ownIn("pending"))?.find((each) => this.couldBeIt(each));
    if (found) this.learnFrom(found);
    return true;
  }

  private countAt(block: string): Promise<string | undefined> {
    return this.peek("eth_getTransactionCount", [this.sent.from, block]);
  }

  private async ownIn(tag: string): Promise<RawTransaction[] | undefined> {
    const block = await this.peek<{ transactions?: RawTransaction[] }>("eth_getBlockByNumber", [
      tag,
      true,
    ]);
    return block?.transactions?.filter((each) => this.isOwn(each));
  }

  private couldBeIt(transaction: RawTransaction): boolean {
    return Number(transaction.nonce) >= this.sent.nonce && this.isSameCall(transaction);
  }

  private isOwn({ from }: RawTransaction): boolean {
    return from?.toLowerCase() === this.sent.from.toLowerCase();
  }

  private isSameCall({ hash, to, input }: RawTransaction): boolean {
    const { sent } = this;
    if (hash === sent.previous) return false;
    const isSameTarget = (to ?? "").toLowerCase() === (sent.to ?? "").toLowerCase();
    return hash === sent.hash || (isSameTarget && input?.toLowerCase() === sent.data);
  }

  /** A node that says no, for whatever reason, is asked again at the next look. */
  private async peek<Result>(method: string, params: unknown[]): Promise<Result | undefined> {
    try {
      const answer = await this.node.request<Result | null>(method, params, (e) => !isRefusal(e));
      return answer ?? undefined;
    } catch (error) {
      if (isRefusal(error)) return undefined;
      throw error;
    }
  }
}
