import { ChainError } from "../errors.js";
import type { Hex } from "../hex.js";
import type { PatientNode } from "../node/patient-node.js";
import type { RawReceipt } from "./receipt.js";
import { type Sent, type Sighting, Trail } from "./trail.js";

export interface FollowOptions {
  /** The longest pause between looks for a transaction, in milliseconds. Defaults to 2,000. */
  pollInterval?: number;
  /**
   * Milliseconds after which to stop waiting and report the hash. By default there is no limit
   * while the node shows it as pending, and otherwise one of ten minutes.
   */
  miningTimeout?: number;
  /** Called with each transaction's hash as soon as it is known, and with that of a twin. */
  onSent?: (transactionHash: Hex) => void;
}

export interface Followed extends Sent {
  /** The failure of a send that may have arrived all the same. */
  doubt?: ChainError;
  /** A wallet's no, if it came after the search had begun. */
  refusal?: ChainError;
  /** The signed transaction, to send again if the node forgets it. */
  signed?: Hex;
}

/** The account's previous transaction has this one's nonce, so it can be signed anew. */
export class StaleNonceError extends ChainError {}

/** A transaction may yet be mined. */
export class UnsettledError extends ChainError {}

export const MINING_TIMEOUT = 600_000;
const LOOKS_BETWEEN_SENDS = 8;

/** Waits for a transaction or its twin to be mined. Every error names the hash, if there is one. */
export async function follow(
  node: PatientNode,
  sent: Followed,
  options: FollowOptions,
): Promise<RawReceipt> {
  const trail = new Trail(node, sent);
  let since = Date.now();
  let toldHash: Hex | undefined;
  const tell = (): void => {
    if (sent.hash && sent.hash !== toldHash) options.onSent?.((toldHash = sent.hash));
  };
  tell();
  for (let looks = 0, misses = 0, doubts = 0; ; looks++) {
    // With money at stake, an outage gets a second round of retries.
    const sighting = await trail
      .look()
      .catch(() => trail.look())
      .catch((error: unknown) => {
        throw unsettled(sent, error as Error);
      });
    tell();
    if (sighting.state === "mined") return successful(sighting.receipt);
    if (sighting.state === "replaced") throw replaced(sent, sighting.by);
    if (sent.refusal) throw sent.refusal;

    if (sighting.state !== "unseen") {
      misses = 0;
      if (sent.hash) sent.doubt = undefined;
      // With no hash, what is pending may be another transaction of the account's.
      const isWaiting = sighting.state === "pending" && sent.hash;
      if (isWaiting && options.miningTimeout === undefined) since = Date.now();
    } else if (sent.signed && ++misses % LOOKS_BETWEEN_SENDS === 0) {
      // The next look tells whether this helped.
      await node.request("eth_sendRawTransaction", [sent.signed], () => false).catch(() => {});
    }
    const isLate = Date.now() - since > (options.miningTimeout ?? MINING_TIMEOUT);
    // With a reason to think that it is gone, it gets only as long as a failing request would.
    const isDoubtful =
      sighting.state === "unseen" && (sent.doubt ?? (sent.hash && sighting.suspect));
    if (isLate || (isDoubtful && doubts >= node.retries)) throw givenUp(sent, sighting);
    await (isDoubtful ? node.backOff(doubts++) : pause(node, looks, options));
  }
}

/** Short at first, as a local chain mines at once. */
export function pause(node: PatientNode, looks: number, options: FollowOptions): Promise<void> {
  return node.wait(Math.min(options.pollInterval ?? 2000, 50 * 2 ** looks));
}

function successful(receipt: RawReceipt): RawReceipt {
  const { status, transactionHash } = receipt;
  if (Number(status ?? 1) !== 0) return receipt;
  throw new ChainError(`Transaction ${transactionHash} was mined, but reverted.`, {
    transactionHash,
  });
}

function replaced({ hash, previous }: Followed, by: Hex): ChainError {
  return new (by === previous ? StaleNonceError : ChainError)(
    `Transaction ${hash} was cancelled: ${by}, which makes another call, was mined in its place.`,
    { transactionHash: hash },
  );
}

function givenUp(
  sent: Followed,
  sighting: Exclude<Sighting, { state: "mined" | "replaced" }>,
): ChainError {
  if (sent.doubt) return unsettled(sent, sent.doubt);
  if (sighting.state === "unseen" && sighting.suspect && sent.hash) {
    return new ChainError(
      `Transaction ${sent.hash} seems to have been cancelled: the node does not know it, and ` +
        `${sighting.suspect}, which makes another call, was mined in its place.`,
      { transactionHash: sent.hash },
    );
  }
  const reasons = {
    pending: "It is still pending.",
    included: "It is in a block, but the node gives no receipt for it.",
    unseen: sent.hash ? "The node does not know it." : "The wallet has not answered.",
  };
  return unsettled(sent, new Error(reasons[sighting.state]));
}

function unsettled({ hash, from, nonce, doubt }: Followed, { message, cause }: Error): ChainError {
  const what = hash ? `Transaction ${hash}` : `A transaction from ${from} with nonce ${nonce}`;
  const how = doubt || !hash ? "may have been sent" : "was sent";
  return new UnsettledError(`${what} ${how}, and its end is not known. ${message}`, {
    cause,
    transactionHash: hash,
  });
}
