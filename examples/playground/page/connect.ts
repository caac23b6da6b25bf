import type { Source, Wallet } from "./chain/connection.js";
import type { Inputs } from "./chain/session.js";
import { byId } from "./dom.js";
import { localChain } from "./settings.js";
import { Status } from "./status.js";

/** Wires the connect buttons. The chain code, with ethers, is fetched when one is pressed. */
export function setUpConnecting(inputs: Inputs): void {
  const status = new Status("connection-status");
  let session: AbortController | undefined;

  const connect = async (source: Source): Promise<void> => {
    session?.abort();
    const current = (session = new AbortController());
    status.say("Connecting…");
    try {
      const { openSession } = await import("./chain/session.js");
      await openSession(source, inputs, current);
    } catch {
      status.fail("The chain code did not load. Reload the page to try again.");
    }
  };

  const local = localChain();
  if (local) {
    byId("use-local").hidden = false;
    byId("use-local").addEventListener("click", () => void connect({ local }));
  }
  byId("use-wallet").addEventListener("click", () => {
    const wallet = (window as { ethereum?: Wallet }).ethereum;
    if (wallet) void connect({ wallet });
    else status.fail("No browser wallet was found. Install or unlock one, then reload the page.");
  });
}

/** Leads to the mint button, or to the buttons that must come first. */
export function offerToMint(): void {
  byId("chain").scrollIntoView();
  if (!byId("session").hidden) return byId("mint").focus();
  new Status("connection-status").say("Connect, and the row's traits are ready to mint.");
  byId(localChain() ? "use-local" : "use-wallet").focus();
}
