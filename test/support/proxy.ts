import { text } from "node:stream/consumers";
import { serve } from "./processes.js";

/**
 * A JSON-RPC proxy on the loopback. `intercept(method, params, forward)` answers each request with
 * `{ result }`, with `{ error, status, headers }`, or with `{ hangUp: true }`. `forward` passes the
 * request on to the node, with other parameters if it is given any.
 */
export function startProxy(provider, intercept) {
  return serve(async (request, response) => {
    const { id, method, params } = JSON.parse(await text(request));
    const forward = (changed = params) =>
      provider.send(method, changed).then(
        (result) => ({ result }),
        ({ code, message }) => ({ error: { code, message } }),
      );
    const { status = 200, headers, hangUp, ...answer } = await intercept(method, params, forward);
    if (hangUp) return request.socket.destroy();
    response.writeHead(status, { "content-type": "application/json", ...headers });
    response.end(JSON.stringify({ jsonrpc: "2.0", id, ...answer }));
  });
}
