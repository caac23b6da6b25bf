// Hands a transaction over, so that no failure leads to its being made twice.
import { keccak_256 } from "@noble/hashes/sha3.js";
import { hexToBytes } from "../../codec/bytes.js";
import { ChainError } from "../errors.js";
import { type Hex, toHex } from "../hex.js";
import { isDeclined, isRateLimit, isRefusal, mayHaveArrived, reasonOf } from "../node/failure.js";
import { NEWEST, type PatientNode } from "../node/patient-node.js";
import { withoutSecrets } from "../node/secrets.js";
import type { KeyAccount, Prepared, WalletAccount } from "./account.js";
import { feesOf } from "./fees.js";
import type { Followed } from "./follow.js";
import { Trail } from "./trail.js";

/** An account's last transaction through this provider. */
export interface Previous {
  hash?: Hex;
  nonce: number;
}

export function pendingCountOf(node: PatientNode, address: Hex): Promise<number> {
  return node.amount("eth_getTransactionCount", [address, "pending"]).then(Number);
}

export function minedCountOf(node: PatientNode, address: Hex): Promise<number> {
  return node.amount("eth_getTransactionCount", [address, NEWEST]).then(Number);
}

/** A count that misses the last transaction is stale, unless the chain has lost that one too. */
export async function nextNonce(
  node: PatientNode,
  from: Hex,
  previous?: Previous,
): Promise<number> {
  const count = Math.max(await pendingCountOf(node, from), await minedCountOf(node, from));
  if (!previous?.hash || count > previous.nonce) return count;
  const known = await node.ask("eth_getTransactionByHash", [previous.hash]).catch(() => null);
  return known ? previous.nonce + 1 : count;
}

export async function signAndSend(
  node: PatientNode,
  account: KeyAccount,
  transaction: Prepared,
  sent: Followed,
  previous?: Previous,
): Promise<void> {
  const fees = await (account.fees?.() ?? feesOf(node));
  for (let refusals = 0, unexplained = 0; ; refusals++) {
    const signed = await account
      .sign({ ...transaction, ...fees, nonce: sent.nonce })
      .catch(unsigned);
    const hash = toHex(keccak_256(hexToBytes(signed.slice(2))));
    // The same call with a stale nonce is the last transaction over again.
    if (hash === previous?.hash && (await isStillThere(node, hash))) {
      sent.nonce++;
      continue;
    }
    if (hash === sent.previous) sent.previous = undefined;
    Object.assign(sent, { hash, signed, isNonceKnown: true });
    const refusal = await broadcast(node, sent);
    if (!refusal) return;

    await node.backOff(refusals);
    const nonce = await nextNonce(node, sent.from, previous).catch(() => sent.nonce);
    // A layer below may have sent it twice, or another run may have sent the very same.
    if (await isUnderWay(node, sent, refusal)) return;
    // With no such cause in sight it gets one more try, as the cause may have just passed.
    const mayPass = nonce > sent.nonce || (await isOutOfTurn(node, sent, refusal));
    if (refusals >= node.retries || (!mayPass && ++unexplained > 1)) throw refusal;
    sent.nonce = Math.max(nonce, sent.nonce);
  }
}

/**
 * Whether the account's earlier transactions may be the cause: a pool takes only so many at once,
 * and geth's just one from a delegated account (EIP-7702). The words are a hint for when the node's
 * counts are stale.
 */
async function isOutOfTurn(
  node: PatientNode,
  sent: Followed,
  refusal: ChainError,
): Promise<boolean> {
  if (/nonce|in-flight/i.test(reasonOf(refusal))) return true;
  return (await minedCountOf(node, sent.from).catch(() => sent.nonce)) < sent.nonce;
}

/** Gives the node's refusal, if it is sure that no attempt arrived. */
async function broadcast(node: PatientNode, sent: Followed): Promise<ChainError | undefined> {
  let isInDoubt = false;
  try {
    await node.request("eth_sendRawTransaction", [sent.signed], (error) => {
      isInDoubt ||= mayHaveArrived(error);
      return !isRefusal(error);
    });
  } catch (error) {
    if (!(error instanceof ChainError)) throw error;
    if (!isInDoubt && !mayHaveArrived(error)) return error;
    sent.doubt = error;
  }
  return undefined;
}

/** If the wallet is slow to answer, the search for its transaction starts without the hash. */
export async function askWallet(
  node: PatientNode,
  account: WalletAccount,
  transaction: Prepared,
  sent: Followed,
): Promise<void> {
  const answered = walletAnswer(node, account, transaction, sent);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const silence = new Promise(
    (resolve) => (timer = setTimeout(resolve, Math.min(node.timeout, 2 ** 31 - 1))),
  );
  await Promise.race([answered, silence]).finally(() => clearTimeout(timer));
  answered.catch((error: ChainError) => (sent.refusal = error));
}

/** Only a node that was too busy to take the transaction is asked again. */
async function walletAnswer(
  node: PatientNode,
  account: WalletAccount,
  transaction: Prepared,
  sent: Followed,
): Promise<void> {
  for (let retried = 0; ; retried++) {
    try {
      const hash = await account.send(transaction);
      if (!/^0x[0-9a-f]{64}$/i.test(hash)) throw new ChainError("The wallet's answer is no hash.");
      sent.hash ??= hash;
      // A chain that was rewound can take the very same transaction again.
      if (hash === sent.previous) sent.previous = undefined;
      return;
    } catch (error) {
      if (!(error instanceof ChainError) || isDeclined(error)) throw error;
      if (mayHaveArrived(error)) return void (sent.doubt = error);
      const mayRetry = isRateLimit(error) && (await node.backOff(retried));
      if (await isUnderWay(node, sent, error)) return;
      if (!mayRetry) throw error;
    }
  }
}

/** Whether a transaction went through although the node said no, or there is no telling. */
async function isUnderWay(
  node: PatientNode,
  sent: Followed,
  refusal: ChainError,
): Promise<boolean> {
  const sighting = await new Trail(node, sent).look().catch(() => undefined);
  if (sighting?.state === "unseen" || sighting?.state === "replaced") return false;
  // With a stale nonce, it can be the very same as one that was mined before.
  if (sighting?.state === "mined" && Number(sighting.receipt.blockNumber) <= sent.headBefore)
    return false;
  sent.doubt = refusal;
  return true;
}

/** Asked more than once, as the server that gave a stale count may give a stale answer too. */
async function isStillThere(node: PatientNode, hash: Hex): Promise<boolean> {
  for (let asked = 0; asked < 2; asked++) {
    await node.backOff(asked);
    if (await node.ask("eth_getTransactionReceipt", [hash])) return true;
  }
  return false;
}

function unsigned(error: unknown): never {
  const cause = withoutSecrets(error);
  throw new ChainError(`The account did not sign: ${reasonOf(cause)}`, { cause });
}
