import type {
  BaseContract,
  ContractRunner,
  Signer,
  TransactionReceipt,
  TransactionRequest,
} from "ethers";
import { addressOf } from "../evm/address.js";
import { ChainError } from "../evm/errors.js";
import { isRpcProvider, rpcOf } from "../evm/node/rpc.js";

export function signerOf(runner: ContractRunner | null): Signer {
  if (runner?.provider && runner.sendTransaction && "getAddress" in runner) return runner as Signer;
  throw new ChainError("Sending a transaction needs a signer that is connected to a provider.");
}

/** Sends a transaction and waits until it is mined. */
export async function sendAndWait(
  signer: Signer,
  request: TransactionRequest,
): Promise<TransactionReceipt> {
  const response = await signer.sendTransaction({ ...request, nonce: await freshNonce(signer) });
  return (await response.wait()) as TransactionReceipt;
}

/** Refuses an address where a transaction would succeed and do nothing. */
export async function checkDeployed(contract: BaseContract): Promise<void> {
  const provider = contract.runner?.provider;
  if (!provider) throw new ChainError("The contract is not connected to a provider.");
  const address = addressOf(contract);
  if ((await provider.getCode(address)) === "0x") {
    throw new ChainError(`There is no contract at ${address} on this chain.`);
  }
}

/** ethers caches a nonce for a moment, which on a fast chain is long enough to use it twice. */
async function freshNonce(signer: Signer): Promise<number | undefined> {
  if (!("signingKey" in signer) || !isRpcProvider(signer.provider)) return undefined;
  const params = [await signer.getAddress(), "pending"];
  return Number(await rpcOf(signer.provider)<string>("eth_getTransactionCount", params));
}
