import type { LocalChain } from "../page/settings.js";
import { bundlePage } from "./bundle.js";
import { startLocalChain } from "./local-chain.js";
import { serveSite } from "./serve.js";

export interface Playground {
  url: string;
  chain: LocalChain;
  close(): Promise<void>;
}

/** Starts a local chain, and serves a page that knows it. A port that is taken gives way. */
export async function startPlayground(ports: { page: number; chain: number }): Promise<Playground> {
  const running = await startLocalChain(ports.chain);
  try {
    const server = await serveSite(await bundlePage(running.chain), ports.page);
    const close = (): Promise<void> => {
      server.close();
      return running.close();
    };
    return { url: server.url, chain: running.chain, close };
  } catch (error) {
    await running.close();
    throw error;
  }
}
