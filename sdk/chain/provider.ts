import type {
  ContractRunner,
  FallbackProvider,
  Provider,
  TransactionRequest,
  TransactionResponse,
} from "ethers";
import { memoize } from "../codec/memoize.js";
import { ChainError } from "../evm/errors.js";
import { toQuantity } from "../evm/hex.js";
import { PatientNode } from "../evm/node/patient-node.js";
import { isRpcProvider, type RpcProvider } from "../evm/node/rpc.js";

/** ethers repeats an answer for 250 ms. */
const CACHE_TIME = 300;
const UNKNOWN_METHOD = -32601;

export function clientOf(runner: ContractRunner | null): RpcProvider {
  const provider = runner?.provider;
  if (!provider) throw new ChainError("The contract is not connected to a provider.");
  return isRpcProvider(provider) ? provider : adapted(provider);
}

/** JSON-RPC over a provider that has no `send`, such as a `FallbackProvider`, keeping its quorum. */
const adapted = /* @__PURE__ */ memoize((provider: Provider): RpcProvider => {
  const staleUntil = new Map<string, number>();
  const client = {
    // Shows which URLs to keep out of errors.
    provider,
    async send(method: string, params: unknown[]): Promise<unknown> {
      for (const [key, time] of staleUntil) if (time <= Date.now()) staleUntil.delete(key);
      const key = JSON.stringify([method, params]);
      const wait = (staleUntil.get(key) ?? 0) - Date.now();
      if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait));
      try {
        return await perform(provider, method, params);
      } finally {
        staleUntil.set(key, Date.now() + CACHE_TIME);
      }
    },
  };
  return client;
});

async function perform(provider: Provider, method: string, params: unknown[]): Promise<unknown> {
  const [first, second] = params as string[];
  switch (method) {
    case "eth_chainId":
      return toQuantity((await provider.getNetwork()).chainId);
    case "eth_blockNumber":
      return toQuantity(await provider.getBlockNumber());
    case "eth_gasPrice":
      return toQuantity((await provider.getFeeData()).gasPrice ?? 0);
    case "eth_getCode":
      return provider.getCode(first, second);
    case "eth_call":
      return provider.call({ ...(params[0] as TransactionRequest), blockTag: second });
    case "eth_estimateGas":
      return toQuantity(await provider.estimateGas(params[0] as TransactionRequest));
    case "eth_getTransactionCount":
      return toQuantity(await provider.getTransactionCount(first, second));
    case "eth_sendRawTransaction":
      return (await provider.broadcastTransaction(first)).hash;
    case "eth_getTransactionByHash": {
      const transaction = await provider.getTransaction(first);
      return transaction && rawOf(transaction);
    }
    case "eth_getBlockByNumber":
      return fullBlockOf(provider, first);
    case "hardhat_setCode":
    case "anvil_setCode":
      return Promise.allSettled(
        membersOf(provider).map((member) =>
          new PatientNode(clientOf(member), {}).request(method, params, () => false),
        ),
      );
    case "eth_getTransactionReceipt": {
      const receipt = await provider.getTransactionReceipt(first);
      return (
        receipt && {
          ...receipt,
          transactionHash: receipt.hash,
          logs: receipt.logs,
          wrapped: receipt,
        }
      );
    }
  }
  throw Object.assign(new Error("the provider has no such method"), { code: UNKNOWN_METHOD });
}

/** A `FallbackProvider` drops the transactions from a block, so its members are asked in turn. */
async function fullBlockOf(provider: Provider, tag: string): Promise<object | null> {
  const members = membersOf(provider);
  for (const member of members) {
    const block = await fullBlockOf(member, tag).catch(() => null);
    if (block) return block;
  }
  const block = members.length > 0 ? null : await provider.getBlock(tag, true);
  return block && { transactions: block.prefetchedTransactions.map(rawOf) };
}

function membersOf(provider: Provider): Provider[] {
  const { providerConfigs = [] } = provider as Partial<FallbackProvider>;
  return providerConfigs.map((config) => config.provider);
}

function rawOf({ hash, from, to, data, nonce, blockNumber }: TransactionResponse): object {
  return { hash, from, to, input: data, nonce, blockNumber };
}
