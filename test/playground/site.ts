import { bundlePage } from "../../examples/playground/tools/bundle.js";
import { serveSite } from "../../examples/playground/tools/serve.js";

let bundled;

/** Serves the static page to a suite. It is bundled once for all of them. */
export function useSite() {
  const site = { url: "" };
  let server;
  before(async () => {
    server = await serveSite(await (bundled ??= bundlePage()), 0);
    site.url = server.url;
  });
  after(() => server?.close());
  return site;
}
