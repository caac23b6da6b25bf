import { isAddress } from "ethers";
import { type TextEvent, watchEvents } from "wordbin/chain";
import { byId, element } from "../dom.js";
import { clipped, grouped, shortHex } from "../format.js";
import { Status } from "../status.js";
import { visible, visibleFields } from "../visible.js";
import { explain } from "./errors.js";
import type { Session } from "./session.js";

const BLOCKS_BACK = 1000;
const MOST_EVENTS = 50;
const MOST_FIELDS = 32;
const MOST_CHARACTERS = 280;

/** Lists the contracts' events, and starts again when they or the user's dictionary change. */
export function setUpEventList(session: Session): void {
  const { addresses, dictionaries } = session;
  const status = new Status("events-status");
  let watching: AbortController | undefined;

  const restart = (): void => {
    watching?.abort();
    const { signal } = (watching = new AbortController());
    byId("events").replaceChildren();
    const address = [addresses.get("verifier"), addresses.get("store")].filter(isAddress);
    if (address.length === 0) return status.say("Events appear once an address is valid.");
    status.say(`Everyone's, from ${grouped(BLOCKS_BACK)} blocks back.`);
    watch(session, address, signal).catch((error: unknown) => {
      if (!signal.aborted) status.fail(`${explain(error)} Connect again to resume watching.`);
    });
  };

  const { signal } = session;
  addresses.onChange(["verifier", "store"], restart);
  dictionaries.onChange(() => dictionaries.choice === "own" && restart(), signal);
  signal.addEventListener("abort", () => watching?.abort());
  restart();
}

async function watch(session: Session, address: string[], signal: AbortSignal): Promise<void> {
  const { signer, dictionaries, pollInterval } = session;
  const fromBlock = Math.max(0, (await signer.provider.getBlockNumber()) - BLOCKS_BACK);
  const options = {
    address,
    dictionaries: await dictionaries.all(),
    fromBlock,
    pollInterval,
    signal,
  };
  const list = byId("events");
  for await (const event of watchEvents(signer.provider, options)) {
    if (signal.aborted) return;
    const row = rowOf(event);
    document.getElementById(row.id)?.replaceWith(row);
    if (!row.isConnected && !event.removed) list.prepend(row);
    list.children[MOST_EVENTS]?.remove();
  }
}

function rowOf(event: TextEvent): HTMLLIElement {
  const reading = event.error
    ? element("p", "notice", visible(`Undecodable. ${event.error.message}`))
    : event.fields
      ? visibleFields(
          event.fields.slice(0, MOST_FIELDS).map((text) => clipped(text, MOST_CHARACTERS)),
        )
      : element("p", "reading", visible(clipped(event.text, MOST_CHARACTERS)));
  const sender = event.sender ? ` from ${shortHex(event.sender)}` : "";
  const place = ` block ${grouped(event.blockNumber)}${sender}`;
  const row = element(
    "li",
    event.removed ? "removed" : "",
    reading,
    element("p", "hint", badgeOf(event), place),
  );
  row.id = `event-${event.blockHash}-${event.logIndex}`;
  return row;
}

function badgeOf({ removed, verified }: TextEvent): HTMLElement {
  if (removed) return element("span", "badge bad", "Removed by a reorg");
  if (verified) return element("span", "badge good", "Verified");
  return element("span", "badge", "Unverified");
}
