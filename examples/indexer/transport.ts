import { http, type Transport } from "viem";

/** viem's errors quote its URL, and Ponder prints them. So only `fetch` is given the real one. */
export function transportTo(address: string): Transport {
  const url = URL.parse(address);
  if (!url || !/^https?:$/.test(url.protocol)) throw new Error("The node's URL must be HTTP(S).");
  const login = Buffer.from(decodeURIComponent(`${url.username}:${url.password}`));
  const headers: Record<string, string> = {};
  if (url.username || url.password) headers.authorization = `Basic ${login.toString("base64")}`;
  url.username = url.password = "";

  return http(url.origin, {
    fetchFn: (_, request) => fetch(url, request),
    fetchOptions: { headers },
    // Ponder sizes its requests by the node's own limits.
    maxResponseBodySize: false,
  });
}
