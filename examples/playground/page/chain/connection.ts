import { BrowserProvider, type Eip1193Provider, JsonRpcProvider, type JsonRpcSigner } from "ethers";
import type { LocalChain } from "../settings.js";

export interface Wallet extends Eip1193Provider {
  on?(event: string, listener: () => void): void;
  removeListener?(event: string, listener: () => void): void;
}

export type Source = { local: LocalChain } | { wallet: Wallet };

export interface Connection {
  signer: JsonRpcSigner;
  chainId: bigint;
  /** What to call the chain in a sentence. */
  name: string;
  /** Milliseconds between looks for new events. */
  pollInterval: number;
}

// ethers would otherwise answer from a cache that is older than the last transaction.
const NO_CACHE = { cacheTimeout: -1 };

export async function connect(source: Source): Promise<Connection> {
  if ("local" in source) {
    const { url, chainId } = source.local;
    const options = { ...NO_CACHE, staticNetwork: true, batchMaxCount: 1 };
    const signer = await new JsonRpcProvider(url, chainId, options).getSigner();
    return { signer, chainId: BigInt(chainId), name: "the local chain", pollInterval: 400 };
  }
  const provider = new BrowserProvider(source.wallet, undefined, NO_CACHE);
  const signer = await provider.getSigner();
  const { chainId, name } = await provider.getNetwork();
  const known = name === "unknown" ? "" : ` (${name})`;
  return { signer, chainId, name: `chain ${chainId}${known}`, pollInterval: 2000 };
}

export function onWalletChange(wallet: Wallet, listener: () => void, signal: AbortSignal): void {
  for (const event of ["accountsChanged", "chainChanged"]) {
    wallet.on?.(event, listener);
    signal.addEventListener("abort", () => wallet.removeListener?.(event, listener));
  }
}
