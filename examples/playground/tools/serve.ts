import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import type { Site } from "./bundle.js";

export interface SiteServer {
  url: string;
  close(): void;
}

export const LOOPBACK: string = "127.0.0.1";

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
};

/** Serves a site from memory, so no request can reach a file. */
export async function serveSite(site: Site, preferredPort: number): Promise<SiteServer> {
  const server = createServer(({ url = "/" }, response) => {
    const name = url.split("?")[0].slice(1) || "index.html";
    const content = site.get(name);
    response.writeHead(content === undefined ? 404 : 200, {
      "content-type": `${MEDIA_TYPES[extname(name)] ?? "text/plain"}; charset=utf-8`,
      "cache-control": "no-store",
      "x-content-type-options": "nosniff",
    });
    response.end(content ?? "Not found");
  });
  const port = await listen(server, preferredPort);
  return { url: `http://${LOOPBACK}:${port}/`, close: () => server.close().closeAllConnections() };
}

/** The preferred port if it is free, or else another that is. */
export async function freePort(preferred: number): Promise<number> {
  const probe = createServer();
  const port = await listen(probe, preferred);
  await once(probe.close(), "close");
  return port;
}

async function listen(server: Server, preferredPort: number): Promise<number> {
  try {
    await once(server.listen(preferredPort, LOOPBACK), "listening");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    await once(server.listen(0, LOOPBACK), "listening");
  }
  return (server.address() as AddressInfo).port;
}
