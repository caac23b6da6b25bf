// The entry of the chain part: everything that lasts from connecting until disconnecting.
import type { Dictionaries } from "../dictionaries.js";
import { byId } from "../dom.js";
import { shortHex } from "../format.js";
import { Status } from "../status.js";
import { setUpActions } from "./actions.js";
import { AddressBook } from "./address-book.js";
import { connect, type Connection, onWalletChange, type Source } from "./connection.js";
import { explain } from "./errors.js";
import { setUpEventList } from "./event-list.js";

export interface Session extends Connection {
  dictionaries: Dictionaries;
  addresses: AddressBook;
  /** Aborts when the session ends. */
  signal: AbortSignal;
}

export async function openSession(
  source: Source,
  dictionaries: Dictionaries,
  controller: AbortController,
): Promise<void> {
  const { signal } = controller;
  const status = new Status("connection-status");
  let connection: Connection;
  try {
    connection = await connect(source);
  } catch (error) {
    if (!signal.aborted) status.fail(explain(error));
    return;
  }
  if (signal.aborted) return;

  const { signer, chainId, name } = connection;
  const origin =
    "local" in source
      ? { known: source.local.addresses }
      : { storageKey: `wordbin-playground:${chainId}` };
  const addresses = new AddressBook(signer.provider, dictionaries, origin, signal);
  const session: Session = { ...connection, dictionaries, addresses, signal };
  setUpActions(session);
  setUpEventList(session);

  if ("wallet" in source) {
    const disconnect = (): void => {
      controller.abort();
      status.say("The wallet changed its account or chain. Connect again to go on.");
    };
    onWalletChange(source.wallet, disconnect, signal);
  }
  signal.addEventListener("abort", () => (byId("session").hidden = true));
  byId<HTMLDetailsElement>("contracts").open = addresses.get("verifier") === "";
  byId("token").hidden = true;
  byId("session").hidden = false;
  status.say(`Connected to ${name} as ${shortHex(signer.address)}.`);
}
