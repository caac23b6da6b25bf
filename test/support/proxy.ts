import { text } from "node:stream/consumers";
import { serve } from "./processes.js";

/**
 * A JSON-RPC proxy on the loopback. `intercept(method, params, forward)` answers each request with
 * `{ result }`, or `{ error, status }`.
 */
export function startProxy(provider, intercept) {
  return serve(async (request, response) => {
    const { id, method, params } = JSON.parse(await text(request));
    const forward = () =>
      provider.send(method, params).then(
        (result) => ({ result }),
        ({ code, message }) => ({ error: { code, message } }),
      );
    const { status = 200, ...answer } = await intercept(method, params, forward);
    response.writeHead(status, { "content-type": "application/json" });
    response.end(JSON.stringify({ jsonrpc: "2.0", id, ...answer }));
  });
}
