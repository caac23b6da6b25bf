// The entry of the chain part: everything that lasts from connecting until disconnecting.
import type { Dictionaries } from "../dictionaries.js";
import { byId } from "../dom.js";
import { shortHex } from "../format.js";
import { Status } from "../status.js";
import type { TraitEditor } from "../traits.js";
import { setUpActions } from "./actions.js";
import { AddressBook } from "./address-book.js";
import { connect, type Connection, onWalletChange, type Source } from "./connection.js";
import { explain } from "./errors.js";
import { setUpEventList } from "./event-list.js";
import { suggestTraitTypes } from "./minting.js";
import { loadAddresses, saveAddresses } from "./saved-addresses.js";

/** The parts of the page from which a session takes what it sends. */
export interface Inputs {
  dictionaries: Dictionaries;
  traitEditor: TraitEditor;
}

export interface Session extends Connection, Inputs {
  addresses: AddressBook;
  /** Aborts when the session ends. */
  signal: AbortSignal;
}

export async function openSession(
  source: Source,
  inputs: Inputs,
  controller: AbortController,
): Promise<void> {
  const { signal } = controller;
  const status = new Status("connection-status");
  let connection: Connection;
  try {
    // Events may be in any dictionary.
    [connection] = await Promise.all([connect(source), inputs.dictionaries.all()]);
  } catch (error) {
    if (!signal.aborted) status.fail(explain(error));
    return;
  }
  if (signal.aborted) return;

  const { signer, chainId, name } = connection;
  // The local chain is gone when its program ends, so its addresses are not saved.
  const addresses = new AddressBook(
    signer.provider,
    inputs.dictionaries,
    "local" in source ? source.local.addresses : loadAddresses(chainId),
    (all) => "wallet" in source && saveAddresses(chainId, all),
    signal,
  );
  const session: Session = { ...connection, ...inputs, addresses, signal };
  suggestTraitTypes(session);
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
  const isOwn = !addresses.isShared("verifier") || !addresses.isShared("store");
  byId<HTMLDetailsElement>("contracts").open = isOwn;
  byId("token").hidden = true;
  byId("session").hidden = false;
  status.say(
    `Connected to ${name} as ${shortHex(signer.address)}${isOwn ? ", with the contracts that this browser has saved" : ""}.`,
  );
}
