import { ChainError } from "../errors.js";
import { type Fields, isObject } from "./failure.js";

/** An ethers JSON-RPC or browser provider, a viem client, or any EIP-1193 provider. */
export type RpcProvider =
  | { request(args: never): Promise<unknown> }
  | { send(method: string, params: unknown[]): Promise<unknown> };

export type Rpc = (method: string, params: unknown[], signal: AbortSignal) => Promise<unknown>;

/** The parts of ethers' `JsonRpcProvider` that make one HTTP request. */
interface EthersHttp {
  destroyed: boolean;
  send(method: string, params: unknown[]): Promise<unknown>;
  _getConnection(): { retryFunc: unknown; url: string; credentials: string | null };
  _send(payload: object): Promise<unknown[]>;
  getRpcError(payload: object, answer: object): Error;
}

export const SOCKET_CLOSED = "the WebSocket is closed";
const SOCKET_CLOSING = 2;
/** Where the clients of viem, ethers 6 and ethers 5 keep what has a URL. */
const HOLDERS = [
  "transport",
  "transports",
  "value",
  "providerConfigs",
  "provider",
  "websocket",
  "connection",
];

/** One request a call: past the library's cache, its batching and its own retries. */
export function rpcOf(provider: RpcProvider): Rpc {
  if (!isRpcProvider(provider)) {
    throw new ChainError("Expected a JSON-RPC provider: one with a `request` or a `send` method.");
  }
  if ("request" in provider) {
    const client = provider as { request(args: object, options?: object): Promise<unknown> };
    return isViemClient(provider)
      ? (method, params, signal) =>
          client
            .request({ method, params }, { retryCount: 0, signal })
            .catch(explainSocket(provider))
      : (method, params) => client.request({ method, params });
  }
  return (method, params) =>
    isStockEthersHttp(provider)
      ? postOnce(provider, method, params)
      : provider.send(method, params);
}

export function isRpcProvider(value: unknown): value is RpcProvider {
  return isObject(value) && ("request" in value || "send" in value);
}

export function isViemClient(
  provider: RpcProvider,
): provider is RpcProvider & { transport: Fields } {
  return "request" in provider && "transport" in provider && isObject(provider.transport);
}

/** viem knows no name for the event with which a WebSocket fails to open. */
function explainSocket({ transport }: { transport: Fields }): (error: Error) => never {
  return (error) => {
    const isUnnamed = transport.type === "webSocket" && error.name === "UnknownRpcError";
    throw isUnnamed ? new Error(SOCKET_CLOSED) : error;
  };
}

/** ethers neither reconnects a WebSocket nor fails the requests that wait on it. */
export function isClosed(provider: RpcProvider): boolean {
  try {
    const { websocket } = provider as { websocket?: { readyState: number } };
    return websocket !== undefined && websocket.readyState >= SOCKET_CLOSING;
  } catch {
    // The getter throws once the provider is destroyed.
    return true;
  }
}

/** The URLs behind a client, as far as it shows them. */
export function urlsOf(client: unknown): string[] {
  if (Array.isArray(client)) return client.flatMap(urlsOf);
  if (!isObject(client)) return [];
  if (typeof client._getConnection === "function") {
    const { url, credentials } = (client as unknown as EthersHttp)._getConnection();
    return credentials ? [url, `http://${encodeURI(credentials)}@host`] : [url];
  }
  const inner = HOLDERS.map((key) => fieldOf(client, key)).filter((each) => each !== client);
  return [...(typeof client.url === "string" ? [client.url] : []), ...urlsOf(inner)];
}

/** The object and the prototypes that define a method, the one in force first. */
export function ownersOf(object: object, method: string): object[] {
  const owners: object[] = [];
  for (let at: object | null = object; at; at = Object.getPrototypeOf(at) as object | null) {
    if (Object.hasOwn(at, method)) owners.push(at);
  }
  return owners;
}

/** A provider with a `send` of the user's making must be used through it. */
function isStockEthersHttp(provider: object): provider is EthersHttp {
  const stock = ownersOf(provider, "_getConnection").at(-1);
  const { send, _send, destroyed } = provider as Fields;
  return isObject(stock) && stock.send === send && stock._send === _send && !destroyed;
}

/** ethers would try a 429 twelve times, and reads `Retry-After` as milliseconds. */
async function postOnce(provider: EthersHttp, method: string, params: unknown[]): Promise<unknown> {
  const connection = provider._getConnection();
  connection.retryFunc = () => Promise.resolve(false);
  const payload = { method, params, id: 1, jsonrpc: "2.0" };
  const [answer] = await provider._send.call({ _getConnection: () => connection }, payload);
  if (isObject(answer) && answer.error) throw provider.getRpcError(payload, answer);
  if (isObject(answer) && "result" in answer) return answer.result;
  throw new Error("the answer is not JSON-RPC", { cause: answer });
}

function fieldOf(object: Fields, key: string): unknown {
  try {
    return object[key];
  } catch {
    return undefined;
  }
}
