import { addressOf } from "../address.js";
import { ChainError } from "../errors.js";
import { type Hex, toQuantity } from "../hex.js";
import { isDeclined, isRefusal } from "../node/failure.js";
import type { PatientNode } from "../node/patient-node.js";
import { isViemClient } from "../node/rpc.js";
import type { Fees } from "./fees.js";

/** A call, or with no `to`, a contract's creation. */
export interface Request {
  to?: Hex;
  data: Hex;
}

export interface Prepared extends Request {
  chainId: number;
  gas: bigint;
  nonce: number;
}

/** Signs here, so a transaction's hash is known before it is sent, and it can be sent again. */
export interface KeyAccount {
  address: Hex;
  sign(transaction: Prepared & Fees): Promise<Hex>;
  fees?(): Promise<Fees>;
}

/** Signs and sends in one step that cannot be repeated, and gives the hash. */
export interface WalletAccount {
  address: Hex;
  send(transaction: Prepared): Promise<Hex>;
}

export type Account = KeyAccount | WalletAccount;

/** What a viem client may have beside `request`. */
interface ViemClient {
  account?: ViemAccount;
  chain?: { id: number; serializers?: { transaction?: unknown } };
}

export interface ViemAccount {
  address: string;
  type?: string;
  signTransaction?(transaction: never, options: never): Promise<Hex>;
}

/** A person may be reading a wallet's prompt. */
const PROMPT_TIMEOUT = 600_000;

/** The account that was asked for, or else the client's own, or else the wallet's or node's first. */
export async function accountOf(node: PatientNode, given?: string | ViemAccount): Promise<Account> {
  const { account: own, chain } = (isViemClient(node.provider) ? node.provider : {}) as ViemClient;
  if (typeof chain?.id === "number") {
    const id = Number(await node.amount("eth_chainId", []));
    if (id !== chain.id) {
      throw new ChainError(`The client is for chain ${chain.id}, but its node is on chain ${id}.`);
    }
  }
  const account = given ?? own ?? (await firstAccount(node));
  const address = addressOf(account);
  if (typeof account === "string") return unlockedAccount(node, address);
  if (account.type === "smart") {
    throw new ChainError("A smart account sends no plain transactions. Give it the calls instead.");
  }
  const sign = account.signTransaction?.bind(account);
  if (!sign) return unlockedAccount(node, address);
  const options = { serializer: chain?.serializers?.transaction };
  return {
    address,
    sign: (transaction) => {
      const type = "gasPrice" in transaction ? "legacy" : "eip1559";
      return sign({ ...transaction, type } as never, options as never);
    },
  };
}

/** An account whose key the wallet or the node holds. It chooses the nonce and the fees. */
export function unlockedAccount(node: PatientNode, from: Hex): WalletAccount {
  return {
    address: from,
    send: ({ to, data, gas, chainId }) =>
      node.request(
        "eth_sendTransaction",
        [{ from, ...(to && { to }), data, gas: toQuantity(gas), chainId: toQuantity(chainId) }],
        () => false,
        Infinity,
      ),
  };
}

async function firstAccount(node: PatientNode): Promise<string> {
  const unlessRefused = (error: unknown): undefined => {
    if (!isRefusal(error) || isDeclined(error)) throw error;
  };
  const [first] = (await node.ask<string[] | null>("eth_accounts", []).catch(unlessRefused)) ?? [];
  if (first) return first;
  const [granted] =
    (await node
      .request<string[] | null>("eth_requestAccounts", [], () => false, PROMPT_TIMEOUT)
      .catch(unlessRefused)) ?? [];
  if (granted) return granted;
  throw new ChainError(
    "Sending needs an account: a viem wallet client that has one, a wallet, or a node with " +
      "unlocked accounts.",
  );
}
