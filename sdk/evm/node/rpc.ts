import { ChainError } from "../errors.js";

/** An ethers JSON-RPC or browser provider, a viem client, or any EIP-1193 provider. */
export type RpcProvider =
  | { request(args: never): Promise<unknown> }
  | { send(method: string, params: unknown[]): Promise<unknown> };

export type Rpc = <Result>(method: string, params: unknown[]) => Promise<Result>;

/** Talks to the node directly, past ethers' cache of recent answers. */
export function rpcOf(provider: RpcProvider): Rpc {
  if (!isRpcProvider(provider)) {
    throw new ChainError("Expected a JSON-RPC provider: one with a `request` or a `send` method.");
  }
  return <Result>(method: string, params: unknown[]): Promise<Result> =>
    ("request" in provider
      ? provider.request({ method, params } as never)
      : provider.send(method, params)) as Promise<Result>;
}

export function isRpcProvider(value: unknown): value is RpcProvider {
  return typeof value === "object" && value !== null && ("request" in value || "send" in value);
}
